"""Imports calendars in turn into Radicale on loopback, and reads back what it then holds."""

import json
import re
import sys
import tempfile
import threading
from datetime import UTC, datetime
from http.client import HTTPConnection
from importlib.metadata import version
from urllib.parse import quote
from wsgiref.simple_server import WSGIRequestHandler, make_server
from xml.etree import ElementTree

import icalendar
import radicale
import recurring_ical_events

CALDAV = "urn:ietf:params:xml:ns:caldav"
QUERY = f"""<calendar-query xmlns="{CALDAV}" xmlns:D="DAV:"><D:prop><calendar-data/></D:prop>
<filter><comp-filter name="VCALENDAR"><comp-filter name="VEVENT"/></comp-filter></filter></calendar-query>"""
EVENT = re.compile(r"^BEGIN:VEVENT\r\n.*?^END:VEVENT\r\n", re.DOTALL | re.MULTILINE)
ALL_TIME = datetime(2000, 1, 1, tzinfo=UTC), datetime(2100, 1, 1, tzinfo=UTC)


class QuietHandler(WSGIRequestHandler):
    def log_message(self, *_):
        pass


def send(port, method, path, body="", kind="text/calendar"):
    connection = HTTPConnection("127.0.0.1", port)
    connection.request(method, path, body.encode(), {"Content-Type": f"{kind}; charset=utf-8", "Depth": "1"})
    response = connection.getresponse()
    text = response.read().decode()
    connection.close()
    if response.status >= 300:
        raise RuntimeError(f"{method} {path}: {response.status} {text}\n{body}")
    return text


def stored(port, folder):
    """Each event on the server, as a calendar of its own, by its address."""
    responses = ElementTree.fromstring(send(port, "REPORT", folder, QUERY, "application/xml"))
    return {one.findtext("{DAV:}href"): one.findtext(f".//{{{CALDAV}}}calendar-data") for one in responses}


def identity(text):
    event = icalendar.Calendar.from_ical(text).events[0]
    return str(event["UID"]), int(event.get("SEQUENCE", 0))


def import_over(port, folder, text):
    """As a calendar program does it: an event replaces the one of its UID only if its SEQUENCE is higher."""
    known = {}
    for path, held in stored(port, folder).items():
        uid, sequence = identity(held)
        known[uid] = path, sequence
    head = EVENT.split(text)[0]
    for event in EVENT.findall(text):
        alone = f"{head}{event}END:VCALENDAR\r\n"
        uid, sequence = identity(alone)
        path, earlier = known.get(uid, (f"{folder}{quote(uid)}.ics", -1))
        if sequence > earlier:
            send(port, "PUT", path, alone)


def occurrences(text):
    for event in recurring_ical_events.of(icalendar.Calendar.from_ical(text)).between(*ALL_TIME):
        if event.get("STATUS") != "CANCELLED":
            yield [int(event.start.timestamp()), int(event.end.timestamp()), str(event["SUMMARY"])]


def answer(port, folder, files):
    send(port, "PUT", folder, files[0])
    for text in files[1:]:
        import_over(port, folder, text)
    held = list(stored(port, folder).values())
    return {"stored": held, "shown": [row for text in held for row in occurrences(text)]}


def main():
    with tempfile.TemporaryDirectory() as storage:
        settings = radicale.config.load()
        own = {"auth": {"type": "none"}, "storage": {"filesystem_folder": storage, "_filesystem_fsync": "False"}}
        settings.update(own, "driver", privileged=True)
        with make_server("127.0.0.1", 0, radicale.Application(settings), handler_class=QuietHandler) as server:
            threading.Thread(target=server.serve_forever, daemon=True).start()
            port = server.server_port
            send(port, "MKCOL", "/crew/")
            answers = [answer(port, f"/crew/{index}/", files) for index, files in enumerate(json.load(sys.stdin))]
            server.shutdown()
    programs = ", ".join(f"{name} {version(name)}" for name in ("Radicale", "recurring-ical-events"))
    json.dump({"version": programs, "answers": answers}, sys.stdout)


if __name__ == "__main__":
    main()
