from vehicles.models.access import ApiToken, Grant, Invitation, Membership
from vehicles.models.organisation import Organisation, OrganisationData
from vehicles.models.trail import AuditEvent, TrailHead
from vehicles.models.user import User
from vehicles.models.vehicle import Vehicle, VehicleData

__all__ = [
    "ApiToken",
    "AuditEvent",
    "Grant",
    "Invitation",
    "Membership",
    "Organisation",
    "OrganisationData",
    "TrailHead",
    "User",
    "Vehicle",
    "VehicleData",
]
