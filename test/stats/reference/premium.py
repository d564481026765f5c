"""Writes premium.json: an invented sample, and what statsmodels, NumPy and SciPy make of it."""
import json, pathlib
import numpy as np, pandas as pd, statsmodels.formula.api as smf
from scipy import stats

random = np.random.default_rng(7)
size = 400
data = pd.DataFrame({name: random.integers(0, levels, size) for name, levels in
                     dict(experience=4, area=25, role=6, gross=2, bounds=3, employer=120).items()})
data.loc[data.area == 0, "role"] = 6  # A role found in one town only: the dummies are collinear.
data["skill"] = (random.random(size) < 0.1 + 0.12 * data.experience).astype(int)
data["pay"] = np.round(80000 * np.exp(0.25 * data.experience + 0.01 * data.area + 0.15 * data.skill
                       + random.normal(0, 0.15, 120)[data.employer] + random.normal(0, 0.2, size)), -2)

controls = "C(experience) + C(area) + C(role) + C(gross) + C(bounds)"
model = smf.ols(f"np.log(pay) ~ skill + {controls}", data)
fit = model.fit(cov_type="cluster", cov_kwds={"groups": data.employer}, use_t=True)
partial = smf.ols(f"skill ~ {controls}", data).fit().resid
leverage = (partial ** 2).groupby(data.employer).sum() / (partial ** 2).sum()
score = (partial * fit.resid).groupby(data.employer).sum()
error = np.sqrt((score ** 2 / (1 - leverage)).sum() * (size - 1) / fit.df_resid) / (partial ** 2).sum()
margin = error * stats.t.ppf(0.975, 1 / (leverage ** 2).sum() - 1)
slope = fit.params["skill"]
percent = lambda value: round(100 * float(np.expm1(value)), 1)

pathlib.Path(__file__).with_name("premium.json").write_text(json.dumps({
    "premium": {"percent": percent(slope), "low": percent(slope - margin), "high": percent(slope + margin)},
    "statsmodelsClusterInterval": [percent(bound) for bound in fit.conf_int().loc["skill"]],
    "columns": {name: data[name].astype(int).tolist() for name in data},
}))
