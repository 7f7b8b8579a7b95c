<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Dials">

  <namedClass name="DIAL">
    <class>
      <optional>
        <typeField name="Scale"/>
        <default type="asnx:BOOLEAN"/>
      </optional>
      <valueField name="rest">
        <typeFromField fieldName="Scale"/>
      </valueField>
      <optional>
        <valueField name="peak">
          <typeFromField fieldName="Scale"/>
        </valueField>
      </optional>
      <optional>
        <valueField name="start">
          <typeFromField fieldName="Scale"/>
        </valueField>
        <default literalValue="true"/>
      </optional>
    </class>
  </namedClass>

</asnx:module>
