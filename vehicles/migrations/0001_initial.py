import django.core.validators
import django.db.models.deletion
import django.db.models.functions.text
import django.utils.timezone
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = []

    operations = [
        migrations.CreateModel(
            name="User",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("password", models.CharField(max_length=128, verbose_name="password")),
                (
                    "last_login",
                    models.DateTimeField(blank=True, null=True, verbose_name="last login"),
                ),
                ("email", models.EmailField(max_length=254, unique=True)),
                ("name", models.CharField(max_length=120)),
                ("is_active", models.BooleanField(default=True)),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="Organisation",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("name", models.CharField(max_length=200)),
                (
                    "colour",
                    models.CharField(
                        default="#14476b", help_text="The accent colour of documents.", max_length=7
                    ),
                ),
                ("logo_sha256", models.CharField(blank=True, max_length=64)),
                (
                    "require_mfa",
                    models.BooleanField(
                        default=False,
                        help_text="For everyone with access to the organisation or one of its vehicles.",
                        verbose_name="require two-step verification",
                    ),
                ),
                (
                    "allow_self_approval",
                    models.BooleanField(
                        default=False,
                        help_text="A compliance statement that was approved in this way says so.",
                        verbose_name="let approvers approve their own submissions",
                    ),
                ),
            ],
            options={
                "ordering": ["name", "id"],
            },
        ),
        migrations.CreateModel(
            name="ApiToken",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("name", models.CharField(help_text="What will use it.", max_length=100)),
                ("digest", models.CharField(max_length=64, unique=True)),
                ("created_at", models.DateTimeField(default=django.utils.timezone.now)),
                ("last_used_on", models.DateField(null=True)),
                (
                    "user",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="tokens",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="TrailHead",
            fields=[
                (
                    "organisation",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.PROTECT,
                        primary_key=True,
                        related_name="+",
                        serialize=False,
                        to="vehicles.organisation",
                    ),
                ),
                ("length", models.PositiveBigIntegerField(default=0)),
                ("digest", models.CharField(blank=True, max_length=64)),
            ],
        ),
        migrations.CreateModel(
            name="Upload",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("page", models.CharField(max_length=300)),
                ("name", models.CharField(max_length=200)),
                ("data", models.BinaryField()),
                ("settings", models.JSONField(default=dict)),
                ("created_at", models.DateTimeField(default=django.utils.timezone.now)),
                (
                    "organisation",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="vehicles.organisation",
                    ),
                ),
                (
                    "user",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="Vehicle",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("name", models.CharField(max_length=200)),
                (
                    "structure",
                    models.CharField(
                        choices=[("open", "Open end"), ("closed", "Closed end")], max_length=6
                    ),
                ),
                (
                    "currency",
                    models.CharField(
                        default="EUR",
                        help_text="The currency of the ledger, as a three-letter code.",
                        max_length=3,
                        validators=[
                            django.core.validators.RegexValidator(
                                "\\A[A-Z]{3}\\Z", "Give a three-letter code, such as EUR."
                            )
                        ],
                    ),
                ),
                (
                    "manager",
                    models.CharField(blank=True, max_length=200, verbose_name="investment manager"),
                ),
                ("domicile", models.CharField(blank=True, max_length=200)),
                (
                    "style",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("core", "Core"),
                            ("value_added", "Value added"),
                            ("opportunity", "Opportunity"),
                        ],
                        max_length=12,
                    ),
                ),
                (
                    "strategy",
                    models.CharField(
                        blank=True, help_text="Sectors and countries.", max_length=500
                    ),
                ),
                (
                    "vintage_year",
                    models.PositiveSmallIntegerField(
                        blank=True,
                        null=True,
                        validators=[
                            django.core.validators.MinValueValidator(1900),
                            django.core.validators.MaxValueValidator(2200),
                        ],
                        verbose_name="vintage year (PM15)",
                    ),
                ),
                (
                    "nav_frequency",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("monthly", "Monthly"),
                            ("quarterly", "Quarterly"),
                            ("half_yearly", "Half-yearly"),
                            ("annual", "Annual"),
                        ],
                        max_length=12,
                        verbose_name="how often a NAV is published (PM02)",
                    ),
                ),
                (
                    "nav_basis",
                    models.CharField(
                        choices=[("reported", "Reported NAV"), ("inrev", "INREV NAV")],
                        default="reported",
                        max_length=8,
                        verbose_name="NAV behind the measures",
                    ),
                ),
                (
                    "flow_timing",
                    models.CharField(
                        choices=[("end-of-day", "End of day"), ("start-of-day", "Start of day")],
                        default="end-of-day",
                        max_length=12,
                        verbose_name="time of day of cash flows",
                    ),
                ),
                (
                    "accounting_standard",
                    models.TextField(
                        blank=True,
                        help_text="For example, IFRS as adopted by the European Union.",
                        max_length=4000,
                        verbose_name="accounting standard (PM12)",
                    ),
                ),
                (
                    "fees_deducted",
                    models.TextField(
                        blank=True,
                        help_text="The fees that net performance bears.",
                        max_length=4000,
                        verbose_name="fees deducted (PM12)",
                    ),
                ),
                (
                    "performance_fee_accounting",
                    models.TextField(
                        blank=True,
                        help_text="Or state that the vehicle charges none.",
                        max_length=4000,
                        verbose_name="accounting for performance fees (PM12)",
                    ),
                ),
                (
                    "cash_flow_dating",
                    models.TextField(
                        blank=True,
                        help_text="For example, calls on their due date.",
                        max_length=4000,
                        verbose_name="dating of cash flows (PM12)",
                    ),
                ),
                (
                    "cash_flow_restrictions",
                    models.TextField(
                        blank=True,
                        help_text="Such as regulatory limits on distributions, if any.",
                        max_length=4000,
                        verbose_name="restrictions on cash flows (PM12)",
                    ),
                ),
                (
                    "point_of_reference",
                    models.TextField(
                        blank=True,
                        help_text="Describe the index or target that is compared.",
                        max_length=4000,
                        verbose_name="point of reference (PM13, PM14)",
                    ),
                ),
                (
                    "no_reference_reason",
                    models.TextField(
                        blank=True,
                        help_text="Only where none is appropriate.",
                        max_length=4000,
                        verbose_name="why there is no point of reference (PM13)",
                    ),
                ),
                (
                    "composite_description",
                    models.TextField(
                        blank=True,
                        help_text="Only where a composite is presented.",
                        max_length=4000,
                        verbose_name="composite description (PM14, PM16)",
                    ),
                ),
                (
                    "cash_flow_frequency",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("daily", "Daily"),
                            ("monthly", "Monthly"),
                            ("quarterly", "Quarterly"),
                            ("annual", "Annual"),
                        ],
                        max_length=12,
                        verbose_name="frequency of cash flows (PM17)",
                    ),
                ),
                (
                    "commentary",
                    models.TextField(
                        blank=True,
                        help_text="For example, how the investment period distorts the measures.",
                        max_length=4000,
                        verbose_name="commentary (PM02)",
                    ),
                ),
                (
                    "target_non_income_share",
                    models.FloatField(
                        blank=True,
                        null=True,
                        validators=[
                            django.core.validators.MinValueValidator(0),
                            django.core.validators.MaxValueValidator(1),
                        ],
                        verbose_name="target share of investments without income",
                    ),
                ),
                (
                    "target_development_share",
                    models.FloatField(
                        blank=True,
                        null=True,
                        validators=[
                            django.core.validators.MinValueValidator(0),
                            django.core.validators.MaxValueValidator(1),
                        ],
                        verbose_name="target share of development",
                    ),
                ),
                (
                    "target_income_share",
                    models.FloatField(
                        blank=True,
                        null=True,
                        validators=[
                            django.core.validators.MinValueValidator(0),
                            django.core.validators.MaxValueValidator(1),
                        ],
                        verbose_name="target share of return from income",
                    ),
                ),
                (
                    "maximum_ltv",
                    models.FloatField(
                        blank=True,
                        null=True,
                        validators=[
                            django.core.validators.MinValueValidator(0),
                            django.core.validators.MaxValueValidator(1),
                        ],
                        verbose_name="maximum loan to value",
                    ),
                ),
                ("invented", models.BooleanField(default=False)),
                (
                    "organisation",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="vehicles.organisation",
                    ),
                ),
            ],
            options={
                "ordering": ["name", "id"],
            },
        ),
        migrations.CreateModel(
            name="Invitation",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("email", models.EmailField(max_length=254)),
                (
                    "role",
                    models.CharField(
                        choices=[
                            ("administrator", "Administrator"),
                            ("staff", "Staff"),
                            ("manager", "Manager"),
                            ("contributor", "Contributor"),
                            ("approver", "Approver"),
                            ("auditor", "Auditor"),
                            ("investor", "Investor"),
                        ],
                        max_length=15,
                    ),
                ),
                ("digest", models.CharField(max_length=64, unique=True)),
                ("expires_at", models.DateTimeField()),
                (
                    "invited_by",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "organisation",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="vehicles.organisation",
                    ),
                ),
                (
                    "vehicle",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="vehicles.vehicle",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Grant",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "role",
                    models.CharField(
                        choices=[
                            ("manager", "Manager"),
                            ("contributor", "Contributor"),
                            ("approver", "Approver"),
                            ("auditor", "Auditor"),
                            ("investor", "Investor"),
                        ],
                        max_length=15,
                    ),
                ),
                (
                    "user",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="grants",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "vehicle",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="grants",
                        to="vehicles.vehicle",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="AuditEvent",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("number", models.PositiveBigIntegerField()),
                ("at", models.DateTimeField()),
                ("actor", models.TextField()),
                ("action", models.CharField(max_length=60)),
                ("summary", models.TextField()),
                ("details", models.TextField()),
                ("previous", models.CharField(blank=True, max_length=64)),
                ("digest", models.CharField(max_length=64)),
                (
                    "organisation",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="vehicles.organisation",
                    ),
                ),
                (
                    "vehicle",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="vehicles.vehicle",
                    ),
                ),
            ],
            options={
                "ordering": ["-number"],
            },
        ),
        migrations.CreateModel(
            name="Membership",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "role",
                    models.CharField(
                        choices=[("administrator", "Administrator"), ("staff", "Staff")],
                        max_length=15,
                    ),
                ),
                (
                    "user",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="memberships",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "organisation",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="memberships",
                        to="vehicles.organisation",
                    ),
                ),
            ],
            options={
                "constraints": [
                    models.UniqueConstraint(fields=("user", "organisation"), name="membership_once")
                ],
            },
        ),
        migrations.CreateModel(
            name="ImportMapping",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("kind", models.CharField(max_length=40)),
                ("columns", models.JSONField(default=dict)),
                ("values", models.JSONField(default=dict)),
                (
                    "organisation",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="vehicles.organisation",
                    ),
                ),
            ],
            options={
                "constraints": [
                    models.UniqueConstraint(
                        fields=("organisation", "kind"), name="import_mapping_once"
                    )
                ],
            },
        ),
        migrations.AddConstraint(
            model_name="vehicle",
            constraint=models.UniqueConstraint(
                models.F("organisation"),
                django.db.models.functions.text.Lower("name"),
                name="vehicle_name_once",
            ),
        ),
        migrations.AddConstraint(
            model_name="grant",
            constraint=models.UniqueConstraint(
                fields=("user", "vehicle", "role"), name="grant_once"
            ),
        ),
        migrations.AddIndex(
            model_name="auditevent",
            index=models.Index(fields=["vehicle", "number"], name="vehicles_au_vehicle_029352_idx"),
        ),
        migrations.AddConstraint(
            model_name="auditevent",
            constraint=models.UniqueConstraint(
                fields=("organisation", "number"), name="event_number_once"
            ),
        ),
    ]
