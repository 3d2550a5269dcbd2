"""Expected values are those that the bodies were simulated with."""

import numpy as np
import pytest

import lehr

TANK = {
    "geometry": {"radius": 0.14, "electrodes": 16, "electrode_width": 0.025},
    "mesh": {"height": 0.07},
    "protocol": {"drive": "adjacent", "amplitude": 0.002},
}


def simulated(*objects, background=0.2, seed=1):
    body = {"conductivity": {"background": background}, "contact_impedance": 0.001, "noise": 0.0002, "objects": objects}
    return lehr.eit.simulate(settings={**TANK, "simulate": body}, seed=seed)


def rod(x, y):
    return {"centre": (x, y), "radius": 0.03, "conductivity": 0.001}


@pytest.mark.filterwarnings("ignore:These electrodes fit a uniform body")
def test_a_tank_is_imaged_from_arrays():
    voltages = simulated(rod(-0.06, 0.04))
    voltages[3, 7] = np.nan
    image = lehr.eit.reconstruct(voltages, reference=simulated(seed=2), settings=TANK, evaluations=2000)
    rows, columns = np.nonzero(image.segmentation == 1)
    assert (columns.mean() / 256 - 0.5) * 0.28 == pytest.approx(-0.06, abs=0.01)
    assert (0.5 - rows.mean() / 256) * 0.28 == pytest.approx(0.04, abs=0.01)
    assert np.isnan(image.image[0, 0])
    assert np.median(image.conductivity) == pytest.approx(0.2, rel=0.05)
    assert np.hypot(*(image.nodes[image.conductivity.argmin(), :2] - (-0.06, 0.04))) < 0.035
    assert image.result["objects"][0]["class"] == "resistive"


def test_a_series_of_complex_frames():
    water = "0.2+0.05j"
    frames = np.stack([simulated(rod(x, 0), background=water) for x in (-0.07, 0.07)])
    assert frames.dtype == complex
    settings = {**TANK, "prior": {"kind": "smooth"}}
    image = lehr.eit.reconstruct(frames, reference=simulated(background=water, seed=2), settings=settings)
    assert image.nodes[image.frames.argmin(axis=1), 0] == pytest.approx([-0.07, 0.07], abs=0.03)
    assert np.median(image.susceptivity) == pytest.approx(0.05, rel=0.2)


@pytest.mark.filterwarnings("ignore::lehr.LehrWarning")
def test_breathing_is_monitored_from_an_array():
    belt = {**TANK, "geometry": {**TANK["geometry"], "first_electrode_angle": 90, "direction": "clockwise"}}

    def readings(conductivity):
        lung = {"centre": (-0.06, 0), "radius": 0.04, "conductivity": conductivity}
        body = {"conductivity": {"background": 0.2}, "contact_impedance": 0.001, "noise": 0, "objects": [lung]}
        potentials = lehr.eit.simulate(settings={**belt, "simulate": body})
        pairs = np.roll(potentials, -1, axis=1) - potentials
        return np.array([pairs[d, m] for d in range(16) for m in range(16) if (m - d) % 16 not in (15, 0, 1)])

    empty, full = readings(0.1), readings(0.08)
    air = (1 - np.cos(2 * np.pi * np.arange(240) / 40)) / 2
    lungs = lehr.eit.monitor(empty + np.outer(air, full - empty), frame_rate=10, shape="circle")
    assert lungs.result["breathsPerMinute"] == pytest.approx(15, abs=0.3)
    assert lungs.frames.shape == (240, *lungs.tidal.shape)
    assert np.unravel_index(np.nanargmax(lungs.tidal), lungs.tidal.shape)[1] == pytest.approx(9, abs=2)
    assert {len(column) for column in lungs.waveform.values()} == {240}
    assert {len(column) for column in lungs.breaths.values()} == {lungs.result["breaths"]}


def test_readings_of_the_wrong_size_are_refused():
    with pytest.raises(ValueError, match=r"^voltages"):
        lehr.eit.reconstruct(np.arange(35.0).reshape(5, 7), settings=TANK)
