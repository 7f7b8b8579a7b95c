<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Trams">

  <namedClass name="TRAM">
    <class>
      <valueSetField name="Stops" type="asnx:INTEGER"/>
      <optional>
        <valueSetField name="Doors">
          <type>
            <enumerated>
              <enumeration name="left"/>
            </enumerated>
          </type>
        </valueSetField>
      </optional>
      <optional>
        <valueSetField name="Zones" type="asnx:INTEGER"/>
        <default>
          <valueSet>
            <literalValue>4</literalValue>
            <extension/>
          </valueSet>
        </default>
      </optional>
    </class>
  </namedClass>

</asnx:module>
