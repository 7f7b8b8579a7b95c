<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Habits">

  <namedValue name="greeting" type="asnx:UTF8String" literalValue="hello"/>

  <namedType name="Trailing">
    <type>
      <enumerated>
        <enumeration name="a"/>
        <enumeration name="b"/>
      </enumerated>
    </type>
  </namedType>

  <namedType name="Again">
    <type>
      <enumerated>
        <enumeration name="c"/>
      </enumerated>
    </type>
  </namedType>

  <namedType name="Split">
    <type>
      <sequence>
        <extension>
          <extensionGroup>
            <element name="a" type="asnx:NULL"/>
          </extensionGroup>
        </extension>
      </sequence>
    </type>
  </namedType>

  <namedType name="Bare">
    <type>
      <constrained type="asnx:OCTET-STRING">
        <size>
          <literalValue>4</literalValue>
        </size>
      </constrained>
    </type>
  </namedType>

  <namedType name="Barer">
    <type>
      <constrained type="asnx:OCTET-STRING">
        <size>
          <range>
            <minInclusive literalValue="1"/>
            <maxInclusive literalValue="4"/>
          </range>
        </size>
      </constrained>
    </type>
  </namedType>

  <namedObjectSet name="Nothing" class="asnx:TYPE-IDENTIFIER">
    <objectSet>
      <extension/>
    </objectSet>
  </namedObjectSet>

  <namedType name="Snake-Case">
    <type>
      <sequence>
        <element name="a-b-2" type="asnx:NULL"/>
        <element name="a-b" type="asnx:NULL"/>
      </sequence>
    </type>
  </namedType>

  <namedType name="Hidden">
    <type>
      <sequence>
        <element name="spare-2" type="INTEGER-2"/>
        <element name="spare" type="IA5String-2"/>
      </sequence>
    </type>
  </namedType>

  <namedType name="INTEGER-2" type="asnx:INTEGER"/>

  <namedType name="IA5String-2" type="asnx:BOOLEAN"/>

  <namedValue name="arcs-in-c" type="asnx:OBJECT-IDENTIFIER" literalValue="2.999"/>

</asnx:module>
