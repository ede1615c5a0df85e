"""Prints what PROJ makes of every EPSG and ESRI system on Earth, one line of JSON for each.

Needs pyproj, with no grid files installed. To update the table of systems, and to repeat the
comparison in docs/coordinates.md, run these in packages/io. The first is slow.

    python scripts/crs/survey.py > survey.jsonl
    pnpm build && node scripts/crs/write-table.js survey.jsonl
    pnpm build && node scripts/crs/compare.js survey.jsonl
"""

import functools
import json
import math
import multiprocessing
import random
import sqlite3
import warnings
from pathlib import Path

import pyproj
from pyproj import CRS, Transformer
from pyproj.exceptions import ProjError

# Shares of the width and height of a system's area. Its very edge may be a pole or a seam.
LATTICE = [(u, v) for u in (0.01, 0.25, 0.5, 0.75, 0.99) for v in (0.01, 0.25, 0.5, 0.75, 0.99)]
RANDOM_POINTS = 10
SYSTEMS = """
    SELECT auth_name, code FROM crs_view
    WHERE auth_name IN ('EPSG', 'ESRI')
      AND type IN ('geographic 2D', 'geographic 3D', 'projected', 'compound')
    ORDER BY auth_name, CAST(code AS INTEGER)"""
DATUM_NAMES = """
    SELECT name FROM geodetic_datum WHERE auth_name = :authority AND code = :code
    UNION SELECT alt_name FROM alias_name
    WHERE table_name = 'geodetic_datum' AND auth_name = :authority AND code = :code"""
SHIFT_AREAS = """
    SELECT DISTINCT west_lon, south_lat, east_lon, north_lat FROM coordinate_operation_view AS op
    JOIN usage ON (object_table_name, object_auth_name, object_code)
      = (op.table_name, op.auth_name, op.code)
    JOIN extent ON (extent.auth_name, extent.code) = (extent_auth_name, extent_code)
    WHERE (source_crs_auth_name, source_crs_code) = (?, ?) AND NOT op.deprecated
      AND op.table_name != 'grid_transformation' AND west_lon IS NOT NULL"""

database = sqlite3.connect(Path(pyproj.datadir.get_data_dir()) / "proj.db")


def datum_names(authority, code):
    """Every name of the datum of a geographic system."""
    query = "SELECT datum_auth_name, datum_code FROM geodetic_crs WHERE auth_name = ? AND code = ?"
    authority, code = database.execute(query, (authority, code)).fetchone()
    rows = database.execute(DATUM_NAMES, {"authority": authority, "code": code})
    return [name for (name,) in rows]


def width_of(west, east):
    return east - west if east >= west else east - west + 360


def base_of(crs):
    """The authority and code of the geographic system that a system is a map of."""
    identifier = crs.geodetic_crs.to_json_dict().get("id", {})
    return str(identifier.get("authority")), str(identifier.get("code"))


@functools.cache
def shift_areas(base):
    return database.execute(SHIFT_AREAS, base).fetchall()


def probes(crs):
    """The middle of each shift's area within a system's, as shares. A lattice misses small ones."""
    west, south, east, north = crs.area_of_use.bounds
    width, height = width_of(west, east), north - south
    if width * height == 0:
        return
    for w, s, e, n in shift_areas(base_of(crs)):
        for left in ((w - west) % 360, (w - west) % 360 - 360):
            u = max(left / width, 0.01), min((left + width_of(w, e)) / width, 0.99)
            v = max((s - south) / height, 0.01), min((n - south) / height, 0.99)
            if u[0] < u[1] and v[0] < v[1]:
                yield sum(u) / 2, sum(v) / 2


def sampler(crs):
    """Gives a function from shares of the area to a point, as PROJ takes it to WGS84."""
    west, south, east, north = crs.area_of_use.bounds
    width = width_of(west, east)
    base, meridian = crs.geodetic_crs, crs.prime_meridian
    unit = math.degrees(base.axis_info[0].unit_conversion_factor)
    origin = math.degrees(meridian.longitude * meridian.unit_conversion_factor)
    project = Transformer.from_crs(base, crs, always_xy=True)
    to_wgs84 = Transformer.from_crs(crs, "EPSG:4326", always_xy=True)

    def sample(u, v):
        lon = (west + u * width - origin + 180) % 360 - 180
        x, y = project.transform(lon / unit, (south + v * (north - south)) / unit)
        # A map may fold over far from its centre, and then PROJ's answer means nothing.
        back = project.transform(x, y, direction="INVERSE")
        if not math.dist(back, (lon / unit, (south + v * (north - south)) / unit)) < 1e-4:
            return None
        lon, lat = to_wgs84.transform(x, y)
        if not math.isfinite(lon + lat):
            return None
        try:
            used = to_wgs84.get_last_used_operation()
        except ProjError:
            used = to_wgs84
        shift = {"name": used.description, "accuracy": used.accuracy, "pipeline": used.definition}
        return {"x": x, "y": y, "lon": lon, "lat": lat, "shift": shift}

    return sample


def survey(authority, code):
    crs = CRS.from_authority(authority, code)
    if crs.is_compound:
        return {"horizontal": ":".join(crs.sub_crs_list[0].to_authority() or ())}
    if not 6.3e6 < crs.ellipsoid.semi_major_metre < 6.4e6:
        return None
    try:
        definition, sample = crs.to_proj4(), sampler(crs)
    except ProjError:
        return {}
    draw = random.Random(code).random
    scattered = [(0.01 + 0.98 * draw(), 0.01 + 0.98 * draw()) for _ in range(RANDOM_POINTS)]
    return {
        "definition": definition,
        "base": ":".join(base_of(crs)),
        "datumNames": datum_names(authority, code) if crs.is_geographic else [],
        "deprecated": crs.is_deprecated,
        "lattice": [point for at in LATTICE if (point := sample(*at))],
        "probes": [point for at in sorted(set(probes(crs))) if (point := sample(*at))],
        "scattered": [point for at in scattered if (point := sample(*at))],
    }


def line_for(system):
    authority, code = system
    found = survey(authority, str(code))
    return None if found is None else json.dumps({"code": f"{authority}:{code}", **found})


warnings.simplefilter("ignore")
if __name__ == "__main__":
    print(json.dumps(dict(database.execute("SELECT key, value FROM metadata"))))
    # A forked process would share this one's connection to the database.
    with multiprocessing.get_context("spawn").Pool() as pool:
        for line in pool.imap(line_for, database.execute(SYSTEMS).fetchall(), chunksize=50):
            if line:
                print(line)
