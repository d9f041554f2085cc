"""Reads calendars with Python's icalendar and dateutil, and prints one line for each occurrence of each event."""
import io
import sys
from datetime import timezone
from pathlib import Path
from urllib.parse import quote

from dateutil import rrule, tz
from icalendar import Calendar


def occurrences(event, zone):
    def local(value):
        return value.dt.replace(tzinfo=zone)

    dates = rrule.rruleset()
    dates.rrule(rrule.rrulestr(event["RRULE"].to_ical().decode(), dtstart=local(event["DTSTART"])))
    holidays = event.get("EXDATE", [])
    for line in holidays if isinstance(holidays, list) else [holidays]:
        for holiday in line.dts:
            dates.exdate(local(holiday))
    length = local(event["DTEND"]) - local(event["DTSTART"])
    return [(start, start + length) for start in dates]


def utc(time):
    return time.astimezone(timezone.utc).strftime("%Y-%m-%dT%H:%M:%SZ")


for path in map(Path, sys.argv[1:]):
    calendar = Calendar.from_ical(path.read_bytes())
    # The file's own VTIMEZONE decides the offsets, as it does in a program that does not know the zone's name.
    (definition,) = calendar.walk("VTIMEZONE")
    zones = tz.tzical(io.StringIO(definition.to_ical().decode()))
    for event in calendar.walk("VEVENT"):
        assert not event.errors, event.errors
        for start, end in occurrences(event, zones.get(event["DTSTART"].params["TZID"])):
            print(path.name, utc(start), utc(end), quote(event["SUMMARY"]), quote(event["LOCATION"]))
