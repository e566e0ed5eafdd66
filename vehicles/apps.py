from importlib import import_module

from django.apps import AppConfig
from django.utils.module_loading import autodiscover_modules


class VehiclesConfig(AppConfig):
    name = "vehicles"

    def ready(self) -> None:
        import_module("vehicles.accounts")
        autodiscover_modules("links")  # each app adds its pages to the navigation there
