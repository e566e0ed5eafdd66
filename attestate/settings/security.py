"""The site's address, its secret key, and what follows from serving behind TLS."""

from urllib.parse import urlsplit

from attestate.home import kept_secret
from attestate.settings.environment import DATA, env

DEBUG = env.bool("ATTESTATE_DEBUG", False)
SECRET_KEY = env.str("ATTESTATE_SECRET_KEY", "") or kept_secret(DATA / "secret-key")

# Links in mail use this address, never a request's Host header.
SITE_URL = (env.str("ATTESTATE_URL", "") or "http://127.0.0.1:8000").rstrip("/")
_site = urlsplit(SITE_URL)
ALLOWED_HOSTS = [_site.hostname, "localhost", "127.0.0.1", "[::1]"]
CSRF_TRUSTED_ORIGINS = [f"{_site.scheme}://{_site.netloc}"]

if _site.scheme == "https":
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = True
    SECURE_HSTS_SECONDS = 365 * 24 * 3600
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True

# How many proxies stand before the server: rate limits need the visitor's own address.
PROXY_COUNT = env.int("ATTESTATE_PROXIES", 1 if _site.scheme == "https" else 0)

SESSION_COOKIE_AGE = 12 * 3600
CSRF_COOKIE_HTTPONLY = True
DATA_UPLOAD_MAX_NUMBER_FIELDS = 5000
FILE_UPLOAD_PERMISSIONS = 0o600
CSRF_FAILURE_VIEW = "vehicles.views.errors.stale_form"
