"""Every index method that the engine knows, by key."""

from indices.calc.profiles import inrev, msci

PROFILES = {
    profile.key: profile
    for profile in (
        inrev.ALL,
        inrev.ALL_IRR,
        inrev.QUARTERLY,
        inrev.ANNUAL,
        inrev.ODCE,
        inrev.IRR,
        inrev.GERMAN_QUARTERLY,
        inrev.GERMAN_ANNUAL,
        inrev.LIVING,
        inrev.ASSETS_QUARTERLY,
        inrev.ASSETS_ANNUAL,
        msci.AFOE,
        msci.DEBT,
        msci.PROPERTY,
    )
}

# The profiles that a vehicle can be eligible for, or not.
WITH_CRITERIA = {
    key: profile for key, profile in PROFILES.items() if profile.rules and key != inrev.ALL_IRR.key
}
