<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Knobs">

  <namedClass name="KNOB">
    <class>
      <optional>
        <typeField name="Scale"/>
        <default type="asnx:BOOLEAN"/>
      </optional>
      <valueSetField name="Stops">
        <typeFromField fieldName="Scale"/>
      </valueSetField>
      <optional>
        <valueSetField name="Marks">
          <typeFromField fieldName="Scale"/>
        </valueSetField>
      </optional>
      <optional>
        <valueSetField name="Safe">
          <typeFromField fieldName="Scale"/>
        </valueSetField>
        <default>
          <valueSet>
            <literalValue>false</literalValue>
          </valueSet>
        </default>
      </optional>
    </class>
  </namedClass>

</asnx:module>
