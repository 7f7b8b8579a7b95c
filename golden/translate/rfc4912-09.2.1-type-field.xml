<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Ferries">

  <namedClass name="FERRY">
    <class>
      <typeField name="Cargo"/>
      <optional>
        <typeField name="Crew"/>
      </optional>
      <optional>
        <typeField name="Fare"/>
        <default type="asnx:REAL"/>
      </optional>
      <optional>
        <typeField name="Log"/>
        <default>
          <type>
            <setOf>
              <element name="item" identifier="" type="asnx:NULL"/>
            </setOf>
          </type>
        </default>
      </optional>
    </class>
  </namedClass>

</asnx:module>
