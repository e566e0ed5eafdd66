"""Gunicorn, on a socket that `serve` has opened."""

import sys
from typing import Any

from gunicorn.app.base import BaseApplication


class Server(BaseApplication):  # type: ignore[misc]
    def load_config(self) -> None:
        descriptor, processes = sys.argv[1:]
        options = {
            "bind": f"fd://{descriptor}",
            "workers": int(processes),
            "worker_class": "gthread",
            "threads": 4,
            "timeout": 300,
            "graceful_timeout": 8,
            "preload_app": True,
            "loglevel": "warning",
            "control_socket_disable": True,
        }
        for name, value in options.items():
            if name in self.cfg.settings:
                self.cfg.set(name, value)

    def load(self) -> Any:
        from django.urls import get_resolver

        from attestate.wsgi import application

        get_resolver().url_patterns  # noqa: B018 - every view loads once, before the fork
        return application


if __name__ == "__main__":
    Server().run()
