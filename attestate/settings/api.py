"""The REST API and its schema."""

from attestate.settings.environment import env
from attestate.settings.security import PROXY_COUNT
from vehicles.calc.software import VERSION

REST_FRAMEWORK = {
    "DEFAULT_AUTHENTICATION_CLASSES": ["vehicles.api.tokens.BearerAuthentication"],
    "DEFAULT_PERMISSION_CLASSES": ["rest_framework.permissions.IsAuthenticated"],
    "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
    "DEFAULT_PARSER_CLASSES": ["rest_framework.parsers.JSONParser"],
    "DEFAULT_CONTENT_NEGOTIATION_CLASS": "vehicles.api.conventions.AlwaysJson",
    "DEFAULT_PAGINATION_CLASS": "vehicles.api.conventions.Pages",
    "DEFAULT_FILTER_BACKENDS": ["django_filters.rest_framework.DjangoFilterBackend"],
    "DEFAULT_THROTTLE_CLASSES": ["rest_framework.throttling.UserRateThrottle"],
    "DEFAULT_THROTTLE_RATES": {"user": env.str("ATTESTATE_API_RATE", "1200/minute")},
    "DEFAULT_SCHEMA_CLASS": "vehicles.api.schema.Schema",
    "EXCEPTION_HANDLER": "vehicles.api.errors.reply_to",
    "NUM_PROXIES": PROXY_COUNT,
    "URL_FORMAT_OVERRIDE": None,
}

SPECTACULAR_SETTINGS = {
    "TITLE": "Attestate API",
    "VERSION": VERSION,
    "DESCRIPTION": "Rates are fractions, dates are ISO 8601, and an undefined figure is null.",
    "SCHEMA_PATH_PREFIX": "/api/v1",
    "COMPONENT_SPLIT_REQUEST": True,
    "SERVE_INCLUDE_SCHEMA": False,
    # Choices stay beside their field: shared names would change as fields are added.
    "POSTPROCESSING_HOOKS": [],
}
