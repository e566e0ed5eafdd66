"""People leave the value of a sold property blank more often than they write 0."""

import pandas as pd

from tabular.words import listed

_WHOLE_SALE = 0.5  # of the last value


def close_sales(frame: pd.DataFrame) -> list[str]:
    """Writes the zeros that are missing, and returns a note if there were any."""
    if "disposals" not in frame:
        return []
    owners = [key for key in ("vehicle", "property") if key in frame]
    rows = frame[[*owners, "date", "market_value", "disposals"]].sort_values("date", kind="stable")
    owner, value = rows.groupby(owners).ngroup(), rows["market_value"]
    last_value, valuations = value.groupby(owner).ffill(), value.notna().groupby(owner).cumsum()
    since = rows["disposals"].where(value.isna()).groupby([owner, valuations]).transform("sum")
    closing = ~owner.duplicated(keep="last") & value.isna() & (last_value > 0)
    closing &= since >= _WHOLE_SALE * last_value
    if not closing.any():
        return []
    frame.loc[closing[closing].index, "market_value"] = 0.0
    return [
        "Taken as sold in full, since the last row has a disposal and no value: "
        f"{listed(rows.loc[closing, 'property'])}. For a part sale, add the value of the rest."
    ]
