<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Buses">

  <namedValue name="usual" type="asnx:INTEGER" literalValue="40"/>

  <namedClass name="BUS">
    <class>
      <valueField name="route" unique="true" type="asnx:INTEGER"/>
      <optional>
        <valueField name="plate" unique="true" type="asnx:IA5String"/>
      </optional>
      <valueField name="colour">
        <type>
          <enumerated>
            <enumeration name="red"/>
            <enumeration name="green"/>
          </enumerated>
        </type>
      </valueField>
      <optional>
        <valueField name="night" type="asnx:BOOLEAN"/>
        <default literalValue="false"/>
      </optional>
      <optional>
        <valueField name="seats" type="asnx:INTEGER"/>
        <default value="usual"/>
      </optional>
    </class>
  </namedClass>

</asnx:module>
