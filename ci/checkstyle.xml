<?xml version="1.0"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN"
    "https://checkstyle.org/dtds/configuration_1_3.dtd">
<!-- Layout belongs to Spotless; these rules are about size, names and common slips. -->
<module name="Checker">
  <module name="FileLength">
    <property name="max" value="350"/>
  </module>
  <module name="TreeWalker">
    <module name="AvoidStarImport"/>
    <module name="UnusedImports"/>
    <module name="UnusedLocalVariable"/>
    <module name="NeedBraces"/>
    <module name="EmptyCatchBlock"/>
    <module name="EqualsHashCode"/>
    <module name="FallThrough"/>
    <module name="OneTopLevelClass"/>
    <module name="MultipleVariableDeclarations"/>
    <module name="SimplifyBooleanExpression"/>
    <module name="StringLiteralEquality"/>
    <module name="TypeName"/>
    <module name="MethodName"/>
    <module name="ConstantName"/>
    <module name="MemberName"/>
    <module name="ParameterName"/>
    <module name="LocalVariableName"/>
    <module name="MethodLength">
      <property name="max" value="70"/>
    </module>
    <module name="RegexpSinglelineJava">
      <property name="format" value="\b(Fast)?Math(\.|::)(pow|exp|expm1|log|log10|log1p|sin|cos|tan|asin|acos|atan|atan2|sinh|cosh|tanh|cbrt|hypot|fma)\b"/>
      <property name="ignoreComments" value="true"/>
      <property name="id" value="sameBits"/>
      <property name="message" value="Use StrictMath: results must be the same to the bit on every machine."/>
    </module>
    <!-- The speed baseline gets the JVM's fastest pow, so that it is not handicapped. -->
    <module name="SuppressionXpathSingleFilter">
      <property name="id" value="sameBits"/>
      <property name="files" value="solver[\\/]plain[\\/]"/>
    </module>
  </module>
</module>
