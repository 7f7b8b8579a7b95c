<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Recipes">

  <namedClass name="RECIPE">
    <class>
      <typeField name="Dish"/>
      <valueField name="serves" type="asnx:INTEGER"/>
      <valueSetField name="Sizes" type="asnx:INTEGER"/>
      <valueField name="sample">
        <typeFromField fieldName="Dish"/>
      </valueField>
      <optional>
        <objectField name="side" class="RECIPE"/>
      </optional>
      <optional>
        <objectSetField name="Sauces" class="RECIPE"/>
      </optional>
    </class>
  </namedClass>

  <namedType name="Open">
    <type>
      <fromClass class="RECIPE" fieldName="Dish"/>
    </type>
  </namedType>

  <namedType name="Fixed">
    <type>
      <fromClass class="RECIPE" fieldName="serves"/>
    </type>
  </namedType>

  <namedType name="FixedSet">
    <type>
      <fromClass class="RECIPE" fieldName="Sizes"/>
    </type>
  </namedType>

  <namedType name="Variable">
    <type>
      <fromClass class="RECIPE" fieldName="sample"/>
    </type>
  </namedType>

  <namedType name="Linked">
    <type>
      <fromClass class="RECIPE" fieldName="side/Sauces/serves"/>
    </type>
  </namedType>

  <namedType name="Useful">
    <type>
      <fromClass class="asnx:ABSTRACT-SYNTAX" fieldName="property"/>
    </type>
  </namedType>

</asnx:module>
