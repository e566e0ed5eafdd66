from django.urls import include, path

from vehicles.api import account, organisations, people, trail, vehicles

_vehicle = [
    path("", vehicles.OneVehicle.as_view(), name="api-vehicle"),
    path("people/", people.Grants.as_view(), name="api-grants"),
    path("people/<int:grant_id>/", people.OneGrant.as_view(), name="api-grant"),
    path("invitations/", people.VehicleInvitations.as_view(), name="api-vehicle-invitations"),
    path(
        "invitations/<int:invitation_id>/",
        people.VehicleInvitation.as_view(),
        name="api-vehicle-invitation",
    ),
    path("trail/", trail.VehicleTrail.as_view(), name="api-vehicle-trail"),
    path("trail/export/", trail.VehicleExport.as_view(), name="api-vehicle-trail-export"),
]

_organisation = [
    path("", organisations.OneOrganisation.as_view(), name="api-organisation"),
    path("logo/", organisations.Logo.as_view(), name="api-logo"),
    path("people/", people.People.as_view(), name="api-people"),
    path("people/<int:person_id>/", people.OnePerson.as_view(), name="api-person"),
    path("invitations/", people.OrganisationInvitations.as_view(), name="api-invitations"),
    path(
        "invitations/<int:invitation_id>/",
        people.OrganisationInvitation.as_view(),
        name="api-invitation",
    ),
    path("trail/", trail.OrganisationTrail.as_view(), name="api-organisation-trail"),
    path("trail/export/", trail.OrganisationExport.as_view(), name="api-organisation-trail-export"),
]

urlpatterns = [
    path("tokens/", account.Tokens.as_view(), name="api-tokens"),
    path("tokens/<int:token_id>/", account.OneToken.as_view(), name="api-token"),
    path("vehicles/", vehicles.Vehicles.as_view(), name="api-vehicles"),
    path("vehicles/<int:vehicle_id>/", include(_vehicle)),
    path("organisations/", organisations.Organisations.as_view(), name="api-organisations"),
    path("organisations/<int:organisation_id>/", include(_organisation)),
]
