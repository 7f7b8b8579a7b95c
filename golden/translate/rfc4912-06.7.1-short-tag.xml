<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Luggage"
             tagDefault="implicit">

  <namedValue name="gate" type="asnx:INTEGER" literalValue="31"/>

  <namedType name="Context">
    <type>
      <tagged number="0" type="asnx:NULL"/>
    </type>
  </namedType>

  <namedType name="Application">
    <type>
      <tagged tagClass="application" number="31" tagging="implicit" type="Context"/>
    </type>
  </namedType>

  <namedType name="Private">
    <type>
      <tagged tagClass="private" number="2" tagging="explicit">
        <type>
          <set/>
        </type>
      </tagged>
    </type>
  </namedType>

  <namedType name="Universal">
    <type>
      <tagged tagClass="universal" number="12" type="asnx:OCTET-STRING"/>
    </type>
  </namedType>

  <namedType name="Twice">
    <type>
      <tagged number="1" tagging="explicit">
        <type>
          <tagged number="2" tagging="implicit" type="asnx:BOOLEAN"/>
        </type>
      </tagged>
    </type>
  </namedType>

  <namedType name="Limited">
    <type>
      <tagged number="3">
        <type>
          <constrained type="asnx:INTEGER">
            <literalValue>8</literalValue>
          </constrained>
        </type>
      </tagged>
    </type>
  </namedType>

</asnx:module>
