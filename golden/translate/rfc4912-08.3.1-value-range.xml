<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Thermometers">

  <namedValue name="boiling" type="asnx:INTEGER" literalValue="100"/>

  <namedValueSet name="Closed" type="asnx:INTEGER">
    <valueSet>
      <range>
        <minInclusive literalValue="-5"/>
        <maxInclusive value="boiling"/>
      </range>
    </valueSet>
  </namedValueSet>

  <namedValueSet name="OpenLow" type="asnx:INTEGER">
    <valueSet>
      <range>
        <minExclusive literalValue="-5"/>
        <maxInclusive literalValue="5"/>
      </range>
    </valueSet>
  </namedValueSet>

  <namedValueSet name="OpenHigh" type="asnx:INTEGER">
    <valueSet>
      <range>
        <minInclusive literalValue="-5"/>
        <maxExclusive value="boiling"/>
      </range>
    </valueSet>
  </namedValueSet>

  <namedValueSet name="NoLow" type="asnx:INTEGER">
    <valueSet>
      <range>
        <maxInclusive literalValue="0"/>
      </range>
    </valueSet>
  </namedValueSet>

  <namedValueSet name="NoHigh" type="asnx:INTEGER">
    <valueSet>
      <range>
        <minInclusive literalValue="0"/>
      </range>
    </valueSet>
  </namedValueSet>

  <namedValueSet name="NoEnds" type="asnx:INTEGER">
    <valueSet>
      <range/>
    </valueSet>
  </namedValueSet>

  <namedValueSet name="OpenMin" type="asnx:REAL">
    <valueSet>
      <range>
        <minExclusive/>
      </range>
    </valueSet>
  </namedValueSet>

  <namedValueSet name="OpenMax" type="asnx:REAL">
    <valueSet>
      <range>
        <maxExclusive/>
      </range>
    </valueSet>
  </namedValueSet>

</asnx:module>
