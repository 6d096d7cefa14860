- name: Overview
  href: index.md
- name: Recipes
  href: recipes.md
- name: Basics
  items:
  - name: One sample
    href: one-sample.md
  - name: Comparing groups
    href: comparing-groups.md
  - name: Clusters and strata
    href: grouped-data.md
  - name: Your own statistic
    href: own-statistics.md
  - name: Hypothesis tests
    href: tests.md
  - name: Choosing
    href: choosing.md
  - name: Replicates and diagnostics
    href: accuracy.md
- name: Decisions
  items:
  - name: Experiments
    href: experiments.md
  - name: Planning an experiment
    href: planning.md
  - name: Verdicts
    href: verdicts.md
  - name: A performance gate
    href: gate.md
  - name: Ranks
    href: ranks.md
  - name: Future paths
    href: future-paths.md
- name: Models
  items:
  - name: Regression
    href: regression.md
  - name: Logistic, Poisson and gamma regression
    href: glm.md
  - name: Quantile regression
    href: quantile-regression.md
  - name: Clustered errors
    href: clustered-errors.md
  - name: Panels and fixed effects
    href: panels.md
  - name: Instrumental variables
    href: instruments.md
  - name: Evaluating a model
    href: evaluation.md
  - name: Validating a model
    href: validation.md
  - name: Bands for curves
    href: curves.md
  - name: The best of many models
    href: model-comparison.md
- name: Other kinds of data
  items:
  - name: Time series
    href: time-series.md
  - name: Surveys
    href: surveys.md
  - name: Censored times
    href: survival.md
  - name: Counted data
    href: tallies.md
  - name: Data that does not fit in memory
    href: streams.md
- name: In your program
  items:
  - name: CSV files and data frames
    href: files.md
  - name: Tables and stored results
    href: tables.md
  - name: Plots
    href: plots.md
  - name: In a unit test
    href: unit-tests.md
  - name: In a web service
    href: services.md
  - name: Many machines
    href: many-machines.md
- name: Going further
  items:
  - name: Other resamplers
    href: other-resamplers.md
  - name: Far tails and variance reduction
    href: tails.md
  - name: Your own resampler, interval or estimator
    href: extending.md
  - name: Coming from R, SciPy, arch or Stata
    href: migrating.md
