import hashlib
import re
from typing import Any

from django import forms
from django.core.files.uploadedfile import UploadedFile

from assessments.files.layouts import TEXT_LENGTH
from reporting.models import Batch, Kind
from reporting.services.links import LABEL_LENGTH, MOST_DAYS, USUAL_DAYS
from vehicles.forms.rendering import DateInput

SHA256 = r"[0-9a-fA-F]{64}"


def _text(label: str, hint: str, *, required: bool) -> forms.CharField:
    return forms.CharField(
        label=label,
        help_text=hint,
        required=required,
        max_length=TEXT_LENGTH,
        widget=forms.Textarea,
    )


class DisclosureForm(forms.Form):
    as_of = forms.DateField(label="As at", required=False, widget=DateInput())


class SubmitForm(forms.Form):
    kinds = forms.MultipleChoiceField(
        label="Documents",
        choices=Kind.choices,
        widget=forms.CheckboxSelectMultiple,
        help_text="Untick one to submit the other alone.",
    )
    correction_reason = _text(
        "Reason for the correction", "The new version prints it for investors.", required=True
    )
    note = _text("Note to the reviewers", "Optional. No document prints it.", required=False)

    def __init__(self, *args: Any, correcting: bool, **options: Any) -> None:
        super().__init__(*args, **options)
        if not correcting:
            del self.fields["correction_reason"]


class LinkForm(forms.Form):
    label = forms.CharField(
        label="For whom", max_length=LABEL_LENGTH, help_text="The log of downloads shows this name."
    )
    days = forms.IntegerField(
        label="Days until it expires", min_value=1, max_value=MOST_DAYS, initial=USUAL_DAYS
    )


class BatchForm(forms.Form):
    action = forms.ChoiceField(
        label="For every vehicle",
        widget=forms.RadioSelect,
        initial=Batch.Action.RENDER,
        choices=[
            (Batch.Action.RENDER, "Render draft PDFs from current data"),
            (Batch.Action.EXPORT, "Export published PDFs, auditor’s workbooks and snapshots"),
        ],
    )
    period_end = forms.DateField(label="End of the period", widget=DateInput())


class AuthenticityForm(forms.Form):
    file = forms.FileField(
        label="The PDF",
        required=False,
        help_text="Only its checksum is worked out. The file is neither opened nor kept.",
        widget=forms.FileInput({"accept": "application/pdf"}),
    )
    sha256 = forms.CharField(label="Or its SHA-256", required=False)

    def clean(self) -> dict[str, Any]:
        upload: UploadedFile[bytes] | None = self.cleaned_data.get("file")
        if upload:
            digest = hashlib.sha256()
            for chunk in upload.chunks():
                digest.update(chunk)
            return {"sha256": digest.hexdigest()}
        if not re.fullmatch(SHA256, typed := self.cleaned_data.get("sha256", "")):
            raise forms.ValidationError("Choose a file, or give the 64 characters of its SHA-256.")
        return {"sha256": typed.lower()}
