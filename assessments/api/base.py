from assessments.models import Assessment
from assessments.views.guards import open_report
from vehicles.access import within
from vehicles.api.views import VehicleView
from vehicles.models import Vehicle
from vehicles.rights import Right


class ReportView(VehicleView):
    """For routes with a `vehicle_id` and a `report_id`."""

    report: Assessment

    def open(self, right: Right) -> Vehicle:
        vehicle = super().open(right)
        with within(vehicle):
            self.report = open_report(vehicle, self.kwargs["report_id"])
        return vehicle
