"""Database, broker, files and mail: in the data folder, unless the environment says otherwise."""

from typing import Any

from attestate.settings.environment import DATA, env

DATA_FOLDER = DATA
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

_database: dict[str, Any] = (
    env.db_url("DATABASE_URL")
    if env.str("DATABASE_URL", "")
    else {"ENGINE": "django.db.backends.sqlite3", "NAME": str(DATA / "attestate.sqlite3")}
)
if "sqlite" in _database["ENGINE"]:
    # A writer takes the lock as it begins and waits its turn, so it never fails halfway.
    _database["OPTIONS"] = {
        "transaction_mode": "IMMEDIATE",
        "timeout": 120,
        "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL",
    }
else:
    _database.setdefault("OPTIONS", {}).setdefault("connect_timeout", 10)
DATABASES = {"default": {"CONN_MAX_AGE": 60, "CONN_HEALTH_CHECKS": True, **_database}}

# In the database, so that rate limits hold across processes and while Redis is down.
CACHES = {
    "default": {
        "BACKEND": "django.core.cache.backends.db.DatabaseCache",
        "LOCATION": "cache",
        "OPTIONS": {"MAX_ENTRIES": 50_000},
    }
}

_files: dict[str, Any] = {
    "BACKEND": "vehicles.storage.FolderStorage",
    "OPTIONS": {"location": DATA / "files"},
}
if _bucket := env.str("ATTESTATE_S3_BUCKET", ""):
    _files = {
        "BACKEND": "storages.backends.s3.S3Storage",
        "OPTIONS": {
            "bucket_name": _bucket,
            "endpoint_url": env.str("ATTESTATE_S3_ENDPOINT", "") or None,
        },
    }
STORAGES = {
    "default": _files,
    "staticfiles": {"BACKEND": "django.contrib.staticfiles.storage.StaticFilesStorage"},
}

REDIS_URL = env.str("REDIS_URL", "")
JOB_TIME_LIMIT = env.int("ATTESTATE_JOB_SECONDS", 600)
JOB_SWEEP_SECONDS = env.float("ATTESTATE_SWEEP_SECONDS", 10)
ALIVE_FILE = env.str("ATTESTATE_ALIVE_FILE", "")

_mail = env.email_url("EMAIL_URL") if env.str("EMAIL_URL", "") else {}
MAIL_CONFIGURED = bool(_mail)
EMAIL_BACKEND = _mail.get("EMAIL_BACKEND", "django.core.mail.backends.dummy.EmailBackend")
EMAIL_HOST = _mail.get("EMAIL_HOST") or ""
EMAIL_PORT = _mail.get("EMAIL_PORT") or 25
EMAIL_HOST_USER = _mail.get("EMAIL_HOST_USER") or ""
EMAIL_HOST_PASSWORD = _mail.get("EMAIL_HOST_PASSWORD") or ""
EMAIL_USE_TLS = _mail.get("EMAIL_USE_TLS", False)
EMAIL_USE_SSL = _mail.get("EMAIL_USE_SSL", False)
EMAIL_TIMEOUT = 30
DEFAULT_FROM_EMAIL = env.str("ATTESTATE_MAIL_FROM", "") or "attestate@localhost"
