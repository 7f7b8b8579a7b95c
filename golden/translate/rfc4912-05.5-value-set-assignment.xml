<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Dice">

  <namedValueSet name="Faces" type="asnx:INTEGER">
    <valueSet>
      <range>
        <minInclusive literalValue="1"/>
        <maxInclusive literalValue="6"/>
      </range>
    </valueSet>
  </namedValueSet>

  <namedValueSet name="Six" type="Faces">
    <valueSet>
      <literalValue>6</literalValue>
    </valueSet>
  </namedValueSet>

  <namedValueSet name="Calls">
    <type>
      <enumerated>
        <enumeration name="odd"/>
        <enumeration name="even"/>
      </enumerated>
    </type>
    <valueSet>
      <literalValue>odd</literalValue>
    </valueSet>
  </namedValueSet>

  <namedType name="Throw">
    <type>
      <sequence>
        <element name="face" type="Faces"/>
      </sequence>
    </type>
  </namedType>

</asnx:module>
