<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Laps">

  <namedType name="Times">
    <type>
      <prefixed>
        <XER>
          <list/>
        </XER>
        <type>
          <sequenceOf>
            <element name="lap" type="asnx:REAL"/>
          </sequenceOf>
        </type>
      </prefixed>
    </type>
  </namedType>

</asnx:module>
