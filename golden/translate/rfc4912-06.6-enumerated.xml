<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Tides">

  <namedValue name="surge" type="asnx:INTEGER" literalValue="40"/>

  <namedType name="Closed">
    <type>
      <enumerated>
        <enumeration name="ebb"/>
        <enumeration name="slack" number="-2"/>
        <enumeration name="flood" number="40"/>
      </enumerated>
    </type>
  </namedType>

  <namedType name="Marked">
    <type>
      <enumerated>
        <enumeration name="ebb"/>
        <extension/>
      </enumerated>
    </type>
  </namedType>

  <namedType name="Excepted">
    <type>
      <enumerated>
        <enumeration name="ebb"/>
        <extension>
          <exception type="asnx:INTEGER" literalValue="3"/>
        </extension>
      </enumerated>
    </type>
  </namedType>

  <namedType name="Grown">
    <type>
      <enumerated>
        <enumeration name="ebb"/>
        <enumeration name="flood"/>
        <extension>
          <exception type="asnx:INTEGER" value="surge"/>
          <enumeration name="neap"/>
          <enumeration name="spring" number="7"/>
        </extension>
      </enumerated>
    </type>
  </namedType>

  <namedType name="Renamed">
    <type>
      <enumerated>
        <enumeration name="Ebb"/>
        <enumeration name="In" identifier="flood" number="5"/>
        <extension>
          <enumeration name="Neap"/>
          <enumeration name="King" identifier="spring" number="8"/>
        </extension>
      </enumerated>
    </type>
  </namedType>

</asnx:module>
