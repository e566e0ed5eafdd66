import django.core.validators
import django.db.models.deletion
import django.utils.timezone
from django.conf import settings
from django.db import migrations, models

import performance.models.ledger


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("vehicles", "0001_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="Composite",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("name", models.CharField(max_length=200)),
                (
                    "description",
                    models.TextField(
                        blank=True, max_length=2000, verbose_name="description (PM14, PM16)"
                    ),
                ),
                (
                    "style",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("core", "Core"),
                            ("value_added", "Value added"),
                            ("opportunity", "Opportunity"),
                        ],
                        help_text="As a vehicle’s targets class it, or else as it declares.",
                        max_length=12,
                    ),
                ),
                (
                    "structure",
                    models.CharField(
                        blank=True,
                        choices=[("open", "Open end"), ("closed", "Closed end")],
                        max_length=6,
                    ),
                ),
                (
                    "strategy",
                    models.CharField(
                        blank=True,
                        help_text="Words that the vehicle’s strategy contains.",
                        max_length=200,
                    ),
                ),
                (
                    "ltv_above",
                    models.FloatField(
                        blank=True,
                        null=True,
                        validators=[
                            django.core.validators.MinValueValidator(0),
                            django.core.validators.MaxValueValidator(1),
                        ],
                        verbose_name="maximum loan to value above",
                    ),
                ),
                (
                    "ltv_up_to",
                    models.FloatField(
                        blank=True,
                        null=True,
                        validators=[
                            django.core.validators.MinValueValidator(0),
                            django.core.validators.MaxValueValidator(1),
                        ],
                        verbose_name="maximum loan to value up to",
                    ),
                ),
                (
                    "vintage_from",
                    models.PositiveSmallIntegerField(
                        blank=True,
                        null=True,
                        validators=[
                            django.core.validators.MinValueValidator(1900),
                            django.core.validators.MaxValueValidator(2200),
                        ],
                        verbose_name="first vintage year",
                    ),
                ),
                (
                    "vintage_to",
                    models.PositiveSmallIntegerField(
                        blank=True,
                        null=True,
                        validators=[
                            django.core.validators.MinValueValidator(1900),
                            django.core.validators.MaxValueValidator(2200),
                        ],
                        verbose_name="last vintage year",
                    ),
                ),
                (
                    "currency",
                    models.CharField(
                        default="EUR",
                        max_length=3,
                        validators=[
                            django.core.validators.RegexValidator(
                                "\\A[A-Z]{3}\\Z", "Give a three-letter code, such as EUR."
                            )
                        ],
                    ),
                ),
                (
                    "conversion",
                    models.CharField(
                        choices=[("fixed", "Fixed rates"), ("variable", "Variable rates")],
                        default="fixed",
                        help_text="Fixed rates keep currency movements out of the returns; variable rates do not.",
                        max_length=8,
                    ),
                ),
                (
                    "disclosed",
                    models.BooleanField(
                        default=False,
                        help_text="They give its name, attributes and size, and none of its figures.",
                        verbose_name="describe it in its members’ performance disclosures",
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
            ],
            options={
                "ordering": ["name", "id"],
            },
        ),
        migrations.CreateModel(
            name="LedgerChange",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "kind",
                    models.CharField(
                        choices=[
                            ("import", "Import"),
                            ("addition", "Addition"),
                            ("correction", "Correction"),
                            ("removal", "Removal"),
                            ("undo", "Undo"),
                        ],
                        max_length=10,
                    ),
                ),
                ("at", models.DateTimeField(default=django.utils.timezone.now)),
                ("summary", models.TextField()),
                ("reason", models.TextField(blank=True)),
                (
                    "stamp",
                    models.CharField(
                        db_index=True, default=performance.models.ledger.new_stamp, max_length=32
                    ),
                ),
                ("file_name", models.CharField(blank=True, max_length=200)),
                ("file_sha256", models.CharField(blank=True, max_length=64)),
                ("added", models.PositiveIntegerField(default=0)),
                ("changed", models.PositiveIntegerField(default=0)),
                ("removed", models.PositiveIntegerField(default=0)),
                (
                    "by",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "undone_by",
                    models.OneToOneField(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="performance.ledgerchange",
                    ),
                ),
                (
                    "vehicle",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="vehicles.vehicle",
                    ),
                ),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="LedgerRow",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("date", models.DateField()),
                ("type", models.CharField(max_length=30)),
                ("amount", models.DecimalField(decimal_places=10, max_digits=28)),
                ("note", models.TextField(blank=True)),
                ("source_row", models.PositiveIntegerField(null=True)),
                ("current", models.BooleanField(default=True)),
                (
                    "added_by",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="performance.ledgerchange",
                    ),
                ),
                (
                    "replaces",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="performance.ledgerrow",
                    ),
                ),
                (
                    "vehicle",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="vehicles.vehicle",
                    ),
                ),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="LedgerRemoval",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "change",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="performance.ledgerchange",
                    ),
                ),
                (
                    "vehicle",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="vehicles.vehicle",
                    ),
                ),
                (
                    "row",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="performance.ledgerrow",
                    ),
                ),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="ScheduleEvent",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("date", models.DateField()),
                ("item", models.CharField(max_length=200)),
                (
                    "event",
                    models.CharField(
                        choices=[
                            ("set_up_costs", "Set-up costs"),
                            ("acquisition_expenses", "Acquisition expenses"),
                            ("impairment", "Impairment"),
                            ("sale", "Sale"),
                        ],
                        max_length=30,
                    ),
                ),
                ("amount", models.DecimalField(decimal_places=8, max_digits=26)),
                ("start", models.DateField(null=True)),
                (
                    "vehicle",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="vehicles.vehicle",
                    ),
                ),
            ],
            options={
                "ordering": ["date", "id"],
            },
        ),
        migrations.CreateModel(
            name="Acknowledgement",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("key", models.CharField(max_length=64)),
                ("message", models.TextField()),
                ("comment", models.TextField()),
                ("at", models.DateTimeField(default=django.utils.timezone.now)),
                (
                    "by",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "vehicle",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="vehicles.vehicle",
                    ),
                ),
            ],
            options={
                "constraints": [
                    models.UniqueConstraint(fields=("vehicle", "key"), name="acknowledgement_once")
                ],
            },
        ),
        migrations.CreateModel(
            name="BridgeLine",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("date", models.DateField()),
                (
                    "line",
                    models.CharField(
                        choices=[
                            ("reported_nav", "Reported NAV"),
                            ("shareholder_loans", "Shareholder loans and hybrid capital"),
                            ("undistributed_dividends", "Dividends recorded but not distributed"),
                            ("investment_property", "Investment property to fair value"),
                            (
                                "developed_property",
                                "Self-built or developed property to fair value",
                            ),
                            ("property_held_for_sale", "Property held for sale to fair value"),
                            ("finance_leases", "Property let on finance leases to fair value"),
                            ("inventory", "Property held as inventory to fair value"),
                            ("other_real_assets", "Other real assets to fair value"),
                            ("indirect_investments", "Indirect investments to fair value"),
                            (
                                "financial_instruments",
                                "Financial assets and liabilities to fair value",
                            ),
                            ("construction_contracts", "Construction contracts to fair value"),
                            ("set_up_costs", "Set-up costs"),
                            ("acquisition_expenses", "Acquisition expenses"),
                            ("contractual_fees", "Contractual fees"),
                            ("purchasers_costs", "Savings of purchaser’s costs"),
                            ("deferred_tax", "Deferred tax and tax effect of adjustments"),
                            ("negative_equity", "Subsidiaries’ non-recourse negative equity"),
                            ("goodwill", "Goodwill"),
                            ("minority_interests", "Minority interests in the adjustments"),
                            ("units", "Units"),
                        ],
                        max_length=30,
                    ),
                ),
                ("amount", models.DecimalField(decimal_places=8, max_digits=26, null=True)),
                ("note", models.TextField(blank=True)),
                (
                    "vehicle",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="vehicles.vehicle",
                    ),
                ),
            ],
            options={
                "ordering": ["date", "id"],
                "constraints": [
                    models.UniqueConstraint(
                        models.F("vehicle"),
                        models.F("date"),
                        models.F("line"),
                        name="bridge_line_once",
                    )
                ],
            },
        ),
        migrations.CreateModel(
            name="ExchangeRate",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("date", models.DateField()),
                ("currency", models.CharField(max_length=3)),
                ("per_euro", models.FloatField()),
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
                "ordering": ["currency", "date"],
                "constraints": [
                    models.UniqueConstraint(
                        models.F("organisation"),
                        models.F("currency"),
                        models.F("date"),
                        name="exchange_rate_once",
                    )
                ],
            },
        ),
        migrations.CreateModel(
            name="Exclusion",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("reason", models.TextField()),
                (
                    "composite",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="performance.composite",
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
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="vehicles.vehicle",
                    ),
                ),
            ],
            options={
                "constraints": [
                    models.UniqueConstraint(
                        models.F("composite"), models.F("vehicle"), name="excluded_once"
                    )
                ],
            },
        ),
        migrations.CreateModel(
            name="KeptMeasures",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("as_of", models.DateField()),
                ("stamp", models.CharField(max_length=64)),
                ("content", models.TextField()),
                (
                    "vehicle",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="vehicles.vehicle",
                    ),
                ),
            ],
            options={
                "constraints": [
                    models.UniqueConstraint(fields=("vehicle", "as_of"), name="measures_kept_once")
                ],
            },
        ),
        migrations.CreateModel(
            name="OwnFigure",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("date", models.DateField()),
                (
                    "figure",
                    models.CharField(
                        choices=[
                            ("average_gav", "Average GAV of the twelve months"),
                            ("average_nav", "Average NAV of the twelve months"),
                            ("income_per_unit", "Income distributed per unit in the period"),
                            ("capital_per_unit", "Net capital invested per unit in the period"),
                            ("risk_free_rate", "Risk-free rate"),
                        ],
                        max_length=30,
                    ),
                ),
                ("value", models.DecimalField(decimal_places=8, max_digits=26)),
                ("reason", models.TextField()),
                (
                    "vehicle",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="vehicles.vehicle",
                    ),
                ),
            ],
            options={
                "ordering": ["date", "figure"],
                "constraints": [
                    models.UniqueConstraint(
                        models.F("vehicle"),
                        models.F("date"),
                        models.F("figure"),
                        name="own_figure_once",
                    )
                ],
            },
        ),
        migrations.CreateModel(
            name="PointOfReference",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "kind",
                    models.CharField(
                        choices=[
                            ("index", "Index"),
                            ("target", "Target return"),
                            ("vintage", "Vintage IRR"),
                            ("target_irr", "Target IRR"),
                        ],
                        max_length=12,
                    ),
                ),
                ("content", models.JSONField()),
                (
                    "vehicle",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="vehicles.vehicle",
                    ),
                ),
            ],
            options={
                "ordering": ["kind"],
                "constraints": [
                    models.UniqueConstraint(
                        models.F("vehicle"), models.F("kind"), name="reference_kind_once"
                    )
                ],
            },
        ),
    ]
