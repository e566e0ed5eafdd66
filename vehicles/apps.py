from importlib import import_module

from django.apps import AppConfig
from django.db.models.signals import post_migrate
from django.utils.module_loading import autodiscover_modules

from vehicles.schema import finish_schema


class VehiclesConfig(AppConfig):
    name = "vehicles"

    def ready(self) -> None:
        import_module("vehicles.accounts")
        post_migrate.connect(finish_schema, sender=self)
        autodiscover_modules("links")  # each app adds its pages to the navigation there
