"""Travel times between points."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core.arrays import Floats
from ...core.text import number, tr, trn
from ..findings import Findings
from ..maps.road_sheets import nearest_origin_sheet
from ..maps.sheet import Column, Sheet
from ..reading.road_points import NamedPoints
from .answer import Answer


def odmatrix_answer(
    origins: NamedPoints, targets: NamedPoints, minutes: Floats, crs_wkt: str, findings: Findings
) -> Answer:
    counts = {"origins": len(origins.names), "destinations": len(targets.names)}
    mean, longest = float(minutes.mean(dtype=float)), float(minutes.max())
    sentence = tr(
        "From {origins} to {destinations}, a trip takes {mean} minutes on average and {longest} "
        "at most.",
        origins=trn("{count} origin", "{count} origins", len(origins.names)),
        destinations=trn("{count} destination", "{count} destinations", len(targets.names)),
        mean=number(mean, 1),
        longest=number(longest, 1),
    )
    nearest = [] if targets is origins else [nearest_origin_sheet(origins.names, *targets, minutes)]
    return Answer(
        tr("Travel times"),
        [sentence],
        findings.warnings,
        [*nearest, *findings.sheets, _matrix_sheet(origins.names, targets.names, minutes)],
        crs_wkt,
        summary={**counts, "mean_minutes": mean, "max_minutes": longest, **findings.summary},
    )


def _matrix_sheet(origins: Sequence[str], targets: Sequence[str], minutes: Floats) -> Sheet:
    columns = [
        Column("origin", tr("Origin"), str, [name for name in origins for _ in targets]),
        Column("destination", tr("Destination"), str, list(targets) * len(origins)),
        Column(
            "minutes", tr("Travel time (min)"), float, np.round(minutes.astype(float).ravel(), 4)
        ),
    ]
    return Sheet("matrix", tr("Origin–destination matrix"), columns)
