<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Reduction">

  <namedType name="Reduced">
    <type>
      <sequence>
        <element name="full.stop" type="asnx:NULL"/>
        <element name="low_line" type="asnx:NULL"/>
        <element name="café" type="asnx:NULL"/>
        <element name="_trimmed-." type="asnx:NULL"/>
        <element name="one-_.dash" type="asnx:NULL"/>
        <element name="FIRST" type="asnx:NULL"/>
        <element name="_After" type="asnx:NULL"/>
        <element name="a-é-b9" type="asnx:NULL"/>
      </sequence>
    </type>
  </namedType>

  <namedType name="Given">
    <type>
      <sequence>
        <element name="UPPER" identifier="upper" type="asnx:NULL"/>
        <element name="full.stop" identifier="fullstop" type="asnx:NULL"/>
        <element name="é" identifier="accent" type="asnx:NULL"/>
        <element name="_9" identifier="digit" type="asnx:NULL"/>
      </sequence>
    </type>
  </namedType>

</asnx:module>
