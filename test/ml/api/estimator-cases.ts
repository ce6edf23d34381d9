/**
 * How each estimator is set up for the common checks. `column` is the input that gets spoiled, `features` unless named.
 * `accepts` lists the faults that are no error, because the estimator skips or carries such values.
 */
const FEW = ".setMaxIter(3)";
const VECTORS = '.setInputCol("features")';
const WORDS = '.setInputCol("words")';
const AMOUNTS = '.setInputCol("amount").setOutputCol("out")';
const TUNING = `.setEstimator(new NaiveBayes("nb")).setEvaluator(new MulticlassClassificationEvaluator()).setEstimatorParamMaps(Array(ParamMap(new NaiveBayes("nb").smoothing -> 2.0)))`;
const KINDS = '.setInputCols(Array("kind")).setOutputCols(Array("out"))';

export const ESTIMATORS = {
  Pipeline: { setup: ".setStages(Array(new DecisionTreeClassifier()))" },

  DecisionTreeClassifier: {},
  FMClassifier: { setup: FEW },
  GBTClassifier: { setup: FEW },
  LinearSVC: { setup: FEW },
  LogisticRegression: { setup: FEW },
  MultilayerPerceptronClassifier: { setup: `${FEW}.setLayers(Array(3, 2, 2))` },
  NaiveBayes: {},
  OneVsRest: { setup: `.setClassifier(new LogisticRegression()${FEW})` },
  RandomForestClassifier: { setup: ".setNumTrees(3)" },

  AFTSurvivalRegression: { setup: `${FEW}.setLabelCol("amount").setCensorCol("label")` },
  DecisionTreeRegressor: {},
  FMRegressor: { setup: `${FEW}.setStepSize(0.01)` },
  GBTRegressor: { setup: FEW },
  GeneralizedLinearRegression: {},
  IsotonicRegression: {},
  LinearRegression: {},
  RandomForestRegressor: { setup: ".setNumTrees(3)" },

  CrossValidator: { setup: `${TUNING}.setNumFolds(2)` },
  TrainValidationSplit: { setup: TUNING },

  ALS: { setup: `${FEW}.setRank(2).setRatingCol("amount")`, column: "amount" },
  BisectingKMeans: { setup: FEW },
  FPGrowth: { setup: '.setItemsCol("words").setMinConfidence(0.2)', column: "words", accepts: ["empty", "null"] },
  GaussianMixture: { setup: FEW },
  KMeans: {},
  LDA: { setup: `${FEW}.setK(2)` },

  BucketedRandomProjectionLSH: { setup: `${VECTORS}.setBucketLength(2)`, accepts: ["null", "NaN"] },
  ChiSqSelector: { setup: ".setNumTopFeatures(2)" },
  CountVectorizer: { setup: WORDS, column: "words", accepts: ["empty"] },
  IDF: { setup: VECTORS, accepts: ["NaN"] },
  Imputer: { setup: AMOUNTS, column: "amount", accepts: ["null", "NaN"] },
  MaxAbsScaler: { setup: VECTORS, accepts: ["NaN"] },
  MinHashLSH: { setup: VECTORS, accepts: ["null", "NaN"] },
  MinMaxScaler: { setup: VECTORS, accepts: ["NaN"] },
  OneHotEncoder: { setup: KINDS, column: "kind", accepts: ["empty"] },
  OneHotEncoderEstimator: { setup: KINDS, column: "kind", loader: "OneHotEncoder", accepts: ["empty"] },
  PCA: { setup: `${VECTORS}.setK(2)` },
  QuantileDiscretizer: { setup: AMOUNTS, column: "amount", accepts: ["null", "NaN"] },
  RFormula: {
    setup: '.setFormula("label ~ amount + kind").setFeaturesCol("out")',
    column: "amount",
    accepts: ["empty", "null", "NaN"],
  },
  RobustScaler: { setup: VECTORS, accepts: ["NaN"] },
  StandardScaler: { setup: VECTORS, accepts: ["NaN"] },
  StringIndexer: { setup: '.setInputCol("name")', column: "name", accepts: ["empty", "null"] },
  UnivariateFeatureSelector: {
    setup: '.setFeatureType("continuous").setLabelType("categorical").setSelectionThreshold(2)',
  },
  VarianceThresholdSelector: { accepts: ["NaN"] },
  VectorIndexer: { setup: VECTORS, accepts: ["NaN"] },
  Word2Vec: { setup: `${WORDS}.setVectorSize(3).setMinCount(1)`, column: "words" },
};
