from importlib import import_module

from django.apps import AppConfig


class ProjectConfig(AppConfig):
    name = "attestate"

    def ready(self) -> None:
        # Here and not in the package, so that commands without a server never load Celery.
        import_module("attestate.celery")
