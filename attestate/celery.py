"""The Celery app. Its messages only wake workers; the jobs themselves are database rows."""

import os
import warnings
from contextlib import suppress
from pathlib import Path
from typing import Any

from celery import Celery, signals
from celery.exceptions import SecurityWarning
from django.conf import settings
from kombu.exceptions import OperationalError

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "attestate.settings")


def _broker() -> dict[str, Any]:
    if settings.REDIS_URL:
        return {
            "broker_url": settings.REDIS_URL,
            "broker_transport_options": {
                "socket_connect_timeout": 2,
                "socket_timeout": 5,
                "max_retries": 0,
            },
            "worker_prefetch_multiplier": 1,
        }
    folder = settings.DATA_FOLDER / "broker"
    folder.mkdir(exist_ok=True)
    return {
        "broker_url": "filesystem://localhost",
        "broker_transport": "jobs.broker:Transport",
        "broker_transport_options": {
            "data_folder_in": str(folder),
            "data_folder_out": str(folder),
            "control_folder": str(folder / "control"),
            "polling_interval": 0.2,
        },
    }


app = Celery("attestate", include=["jobs.tasks"])
app.conf.update(
    **_broker(),
    broker_connection_retry_on_startup=True,
    broker_connection_max_retries=None,
    task_publish_retry=False,  # a page never waits for the broker: the sweep makes it good
    task_ignore_result=True,
    task_soft_time_limit=settings.JOB_TIME_LIMIT,
    task_time_limit=settings.JOB_TIME_LIMIT + 15,
    worker_enable_remote_control=False,
    worker_max_memory_per_child=1_000_000,  # KiB
    worker_proc_alive_timeout=60,
    beat_scheduler="celery.beat:Scheduler",
    beat_schedule={
        "sweep": {
            "task": "jobs.tasks.sweep",
            "schedule": settings.JOB_SWEEP_SECONDS,
            "options": {"expires": 30 * settings.JOB_SWEEP_SECONDS},
        }
    },
)
app.set_default()

# Celery warns root against pickled messages. These are JSON, and carry no arguments.
warnings.filterwarnings("ignore", "You're running the worker with superuser", SecurityWarning)


@signals.setup_logging.connect
def _keep_the_project_logging(**_: Any) -> None:
    """Celery sets up its own logging unless this signal has a receiver."""


@signals.worker_ready.connect
def _begin(sender: Any, **_: Any) -> None:
    with suppress(OperationalError):
        app.send_task("jobs.tasks.sweep", ignore_result=True)
    _show_life()
    sender.controller.timer.call_repeatedly(settings.JOB_SWEEP_SECONDS, _show_life)


@signals.beat_init.connect
def _begin_scheduling(**_: Any) -> None:
    signals.after_task_publish.connect(_show_life)


def _show_life(**_: Any) -> None:
    """For a container's health check, which must judge this process and not the whole site."""
    if settings.ALIVE_FILE:
        Path(settings.ALIVE_FILE).touch()
