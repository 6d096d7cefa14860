"""scikit-learn's metrics on the aSAH and cars data that metrics.R writes out."""
import numpy as np
from sklearn import metrics as m

data = {words[0]: np.array(words[1:], float) for words in map(str.split, open("metrics.txt"))}
poor, s100b, wfns = data["asah.poor"], data["asah.s100b"], data["asah.wfns"]
speed, distance = data["ranks.speed"], data["ranks.distance"]


def put(name, actual, predicted, *functions):
    print("sklearn." + name, *(repr(float(function(actual, predicted))) for function in functions))


put("scores", poor, s100b / (s100b + 0.2), m.roc_auc_score, m.average_precision_score, m.log_loss, m.brier_score_loss)
put("decisions", poor, wfns >= 3, m.accuracy_score, m.precision_score, m.recall_score, m.f1_score, m.matthews_corrcoef)
put("numbers", distance, 4 * speed - 17, lambda y, p: m.mean_squared_error(y, p) ** 0.5, m.mean_absolute_error, m.r2_score)
put("classes", wfns, np.minimum(6, np.ceil(10 * s100b)), lambda y, p: m.f1_score(y, p, average="macro"), m.accuracy_score)
