"""Compiles and simulates a model with Rumoca, and gives the named variables at every point and event."""

import json
import sys

import rumoca

question = json.load(sys.stdin)
model = rumoca.Session(roots=["StandIns.mo"]).loads(question["text"], model="Probe", filename="Probe.mo")
config = rumoca.SimConfig(solver="rk-like", rtol=1e-9, atol=1e-9, max_wall_seconds=600)
result = model.simulate((question["start"], question["stop"]), dt=question["interval"], config=config)
values = [result[name].tolist() for name in question["variables"]]
json.dump({"times": result.time.tolist(), "values": values}, sys.stdout)
