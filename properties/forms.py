import datetime
from collections.abc import Iterable, Mapping
from typing import Any

from django import forms

from properties.calc.analysis import PERIODS
from properties.calc.dataset import CONVERSIONS, Dataset
from properties.calc.samples import SAMPLES
from properties.models import PropertyPolicy
from vehicles.calc.display import short_date
from vehicles.forms.rendering import PercentField


def _choice(label: str, choices: Mapping[str, str]) -> forms.ChoiceField:
    return forms.ChoiceField(label=label, choices=choices.items(), required=False)


def _month_ends(days: Iterable[str]) -> list[datetime.date]:
    firsts = (datetime.date.fromisoformat(f"{month}-01") for month in {day[:7] for day in days})
    following = ((first + datetime.timedelta(31)).replace(day=1) for first in firsts)
    return sorted((first - datetime.timedelta(1) for first in following), reverse=True)


class ViewForm(forms.Form):
    """What a page of property returns is about. It changes nothing that is stored."""

    period = _choice("Period", PERIODS)
    as_of = forms.DateField(label="To", required=False, widget=forms.Select)
    sample = _choice("Sample", SAMPLES)
    method = _choice("Method", {"inrev": "INREV", "msci": "MSCI"})
    conversion = _choice("Exchange rates", CONVERSIONS)
    risk_free = PercentField(
        label="Risk-free rate, %", required=False, min_value=-10, max_value=100
    )

    def __init__(self, query: Mapping[str, Any], data: Dataset, currency: str, risk: bool) -> None:
        policy, rows = data.policy, data.properties
        usual = {"period": "1y", "method": policy.method, "conversion": policy.conversion}
        super().__init__(usual | {key: query[key] for key in self.base_fields if query.get(key)})
        values = zip(rows["date"], rows.get("market_value", ()), strict=False)
        ends = _month_ends(day for day, value in values if value is not None)[:-1]
        dates = [("", "Latest"), *((end.isoformat(), short_date(end)) for end in ends)]
        self.fields["as_of"].widget.choices = dates
        if not set(rows.get("currency", ())) - {None, currency}:
            del self.fields["conversion"]
        if not risk:
            self.fields["risk_free"].widget = forms.HiddenInput()


class PolicyForm(forms.ModelForm[PropertyPolicy]):
    class Meta:
        model = PropertyPolicy
        fields = ["method", "conversion", "disclosure"]
