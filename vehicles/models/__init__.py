from vehicles.models.access import ApiToken, Grant, Invitation, Membership
from vehicles.models.imports import ImportMapping, Upload
from vehicles.models.organisation import Organisation, OrganisationData
from vehicles.models.trail import AuditEvent, TrailHead
from vehicles.models.user import User
from vehicles.models.vehicle import Vehicle, VehicleData

__all__ = [
    "ApiToken",
    "AuditEvent",
    "Grant",
    "ImportMapping",
    "Invitation",
    "Membership",
    "Organisation",
    "OrganisationData",
    "TrailHead",
    "Upload",
    "User",
    "Vehicle",
    "VehicleData",
]
