"""Apps, middleware, templates and static files."""

from pathlib import Path

import django_stubs_ext
import font_source_sans_pro
import font_source_serif_pro

import templates
from attestate.settings.environment import env

django_stubs_ext.monkeypatch()

INSTALLED_APPS = [
    "attestate",
    "jobs",
    "vehicles",
    "performance",
    "assessments",
    "properties",
    "indices",
    "reporting",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "django.contrib.messages",
    "django.contrib.staticfiles",
    "django.forms",
    "allauth",
    "allauth.account",
    "allauth.mfa",
    "allauth.socialaccount",
    "allauth.socialaccount.providers.openid_connect",
    "django_filters",
    "django_htmx",
    "drf_spectacular",
    "rest_framework",
]

MIDDLEWARE = [
    "attestate.health.HealthMiddleware",
    "attestate.logs.RequestLogMiddleware",
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "attestate.middleware.PolicyMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "django_htmx.middleware.HtmxMiddleware",
    "allauth.account.middleware.AccountMiddleware",
    "vehicles.middleware.AccessMiddleware",
]

ROOT_URLCONF = "attestate.urls"
WSGI_APPLICATION = "attestate.wsgi.application"

_TEMPLATES = Path(templates.__file__).parent
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [_TEMPLATES],
        "APP_DIRS": True,
        "OPTIONS": {
            "builtins": ["vehicles.templatetags.figures", "vehicles.templatetags.pages"],
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ],
        },
    }
]
FORM_RENDERER = "vehicles.forms.rendering.Renderer"

STATIC_URL = "/static/"
STATICFILES_DIRS = [
    _TEMPLATES / "static",
    ("fonts", Path(font_source_sans_pro.__file__).parent / "files"),
    ("fonts", Path(font_source_serif_pro.__file__).parent / "files"),
]
WHITENOISE_USE_FINDERS = True  # straight from the packages, so nothing has to be collected

LANGUAGE_CODE = "en-gb"
USE_I18N = False
TIME_ZONE = env.str("ATTESTATE_TIME_ZONE", "UTC")

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"json": {"()": "attestate.logs.JsonFormatter"}},
    "handlers": {"stderr": {"class": "logging.StreamHandler", "formatter": "json"}},
    "root": {"handlers": ["stderr"], "level": "WARNING"},
    "loggers": {
        "attestate": {"level": env.str("ATTESTATE_LOG_LEVEL", "INFO")},
        "django": {"handlers": [], "level": "WARNING"},
        # Its warnings repeat the request log, with addresses that can hold a link's secret.
        "django.request": {"level": "ERROR"},
    },
}
