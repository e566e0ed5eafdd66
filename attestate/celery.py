"""The Celery app. Its messages only wake workers; the jobs themselves are database rows."""

import os
from typing import Any

from celery import Celery, signals
from django.conf import settings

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
        "broker_url": "filesystem://",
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


@signals.setup_logging.connect
def _keep_the_project_logging(**_: Any) -> None:
    """Celery sets up its own logging unless this signal has a receiver."""
