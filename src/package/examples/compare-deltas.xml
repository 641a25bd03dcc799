<?xml version="1.0" encoding="utf-8"?>

<!DOCTYPE object
[
   <!ELEMENT object (#PCDATA|object)*>
   <!ATTLIST object name      CDATA #REQUIRED>
   <!ATTLIST object class     CDATA #REQUIRED>
   <!ATTLIST object primitive CDATA "no">
   <!ATTLIST object array     CDATA "no">   <!-- the dimensions of the array; no=0, yes=1 -->
   <!ATTLIST object null      CDATA "no">
   <!ATTLIST object version   CDATA "3.8.6">
]
>

<object class="weka.experiment.Experiment" name="__root__" version="3.8.6">
  <object array="yes" class="weka.clusterers.DensityBasedClusterer" name="propertyArray">
    <object class="weka.clusterers.DensityBasedFairKMedian" name="0">
      <object array="yes" class="java.lang.String" name="options">
        <object class="java.lang.String" name="0">-N</object>
        <object class="java.lang.String" name="1">4</object>
        <object class="java.lang.String" name="2">-G</object>
        <object class="java.lang.String" name="3">income</object>
        <object class="java.lang.String" name="4">-delta</object>
        <object class="java.lang.String" name="5">0.05</object>
      </object>
    </object>
    <object class="weka.clusterers.DensityBasedFairKMedian" name="1">
      <object array="yes" class="java.lang.String" name="options">
        <object class="java.lang.String" name="0">-N</object>
        <object class="java.lang.String" name="1">4</object>
        <object class="java.lang.String" name="2">-G</object>
        <object class="java.lang.String" name="3">income</object>
        <object class="java.lang.String" name="4">-delta</object>
        <object class="java.lang.String" name="5">0.2</object>
      </object>
    </object>
    <object class="weka.clusterers.DensityBasedFairKMedian" name="2">
      <object array="yes" class="java.lang.String" name="options">
        <object class="java.lang.String" name="0">-N</object>
        <object class="java.lang.String" name="1">4</object>
        <object class="java.lang.String" name="2">-G</object>
        <object class="java.lang.String" name="3">income</object>
        <object class="java.lang.String" name="4">-delta</object>
        <object class="java.lang.String" name="5">0.5</object>
      </object>
    </object>
  </object>
  <object class="javax.swing.DefaultListModel" name="datasets">
    <object class="java.io.File" name="0">${WEKA_HOME}/packages/fairKMedian/examples/synthetic-town-income.arff</object>
  </object>
  <object class="int" name="runUpper" primitive="yes">5</object>
  <object class="weka.experiment.RandomSplitResultProducer" name="resultProducer">
    <object array="yes" class="java.lang.String" name="options">
      <object class="java.lang.String" name="0">-P</object>
      <object class="java.lang.String" name="1">66.0</object>
      <object class="java.lang.String" name="2">-O</object>
      <object class="java.lang.String" name="3">splitEvalutorOut.zip</object>
      <object class="java.lang.String" name="4">-W</object>
      <object class="java.lang.String" name="5">weka.experiment.DensityBasedClustererSplitEvaluator</object>
      <object class="java.lang.String" name="6">--</object>
      <object class="java.lang.String" name="7">-W</object>
      <object class="java.lang.String" name="8">weka.clusterers.DensityBasedFairKMedian</object>
      <object class="java.lang.String" name="9">--</object>
      <object class="java.lang.String" name="10">-N</object>
      <object class="java.lang.String" name="11">4</object>
      <object class="java.lang.String" name="12">-G</object>
      <object class="java.lang.String" name="13">income</object>
      <object class="java.lang.String" name="14">-delta</object>
      <object class="java.lang.String" name="15">0.05</object>
    </object>
  </object>
  <object class="boolean" name="usePropertyIterator" primitive="yes">true</object>
  <object array="yes" class="weka.experiment.PropertyNode" name="propertyPath">
    <object class="weka.experiment.PropertyNode" name="0">
      <object class="weka.experiment.DensityBasedClustererSplitEvaluator" name="value">
        <object array="yes" class="java.lang.String" name="options">
          <object class="java.lang.String" name="0">-W</object>
          <object class="java.lang.String" name="1">weka.clusterers.DensityBasedFairKMedian</object>
          <object class="java.lang.String" name="2">--</object>
          <object class="java.lang.String" name="3">-N</object>
          <object class="java.lang.String" name="4">4</object>
          <object class="java.lang.String" name="5">-G</object>
          <object class="java.lang.String" name="6">income</object>
          <object class="java.lang.String" name="7">-delta</object>
          <object class="java.lang.String" name="8">0.05</object>
        </object>
      </object>
      <object class="java.lang.String" name="parentClass">weka.experiment.RandomSplitResultProducer</object>
      <object class="java.lang.String" name="property">splitEvaluator</object>
    </object>
    <object class="weka.experiment.PropertyNode" name="1">
      <object class="weka.clusterers.DensityBasedFairKMedian" name="value">
        <object array="yes" class="java.lang.String" name="options">
          <object class="java.lang.String" name="0">-N</object>
          <object class="java.lang.String" name="1">4</object>
          <object class="java.lang.String" name="2">-G</object>
          <object class="java.lang.String" name="3">income</object>
          <object class="java.lang.String" name="4">-delta</object>
          <object class="java.lang.String" name="5">0.05</object>
        </object>
      </object>
      <object class="java.lang.String" name="parentClass">weka.experiment.DensityBasedClustererSplitEvaluator</object>
      <object class="java.lang.String" name="property">clusterer</object>
    </object>
  </object>
  <object class="java.lang.String" name="notes">Compares three values of delta for income in the synthetic town. The Experimenter removes the last attribute, language. Analyse measurePriceOfFairness and measureBalance.</object>
  <object class="weka.experiment.InstancesResultListener" name="resultListener">
    <object array="yes" class="java.lang.String" name="options">
      <object class="java.lang.String" name="0">-O</object>
      <object class="java.lang.String" name="1">compare-deltas.arff</object>
    </object>
    <object class="java.io.File" name="outputFile">compare-deltas.arff</object>
  </object>
  <object class="boolean" name="advanceDataSetFirst" primitive="yes">true</object>
  <object class="int" name="runLower" primitive="yes">1</object>
</object>
