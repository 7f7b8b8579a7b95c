<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             xmlns:ex="urn:example"
             name="Rxer"
             schemaIdentity="urn:example:rxer"
             targetNamespace="urn:example"
             targetPrefix="ex">

  <namedType name="Forms">
    <type>
      <sequence insertions="hollow">
        <attribute name="version" versionIndicator="true">
          <type>
            <constrained type="asnx:INTEGER">
              <literalValue>1</literalValue>
              <extension/>
            </constrained>
          </type>
        </attribute>
        <element name="Other.Name" identifier="renamed" type="asnx:QName"/>
        <group name="grouped">
          <type>
            <choice insertions="singular">
              <element name="inner" type="asnx:NULL"/>
              <extension/>
            </choice>
          </type>
        </group>
        <element name="typed" typeAsVersion="true" type="ex:Days"/>
        <extension/>
      </sequence>
    </type>
  </namedType>

  <namedType name="References">
    <type>
      <sequence>
        <element ref="ex:top" identifier="own"/>
        <attribute ref="xml:lang" embedded="true" identifier="language"/>
        <element xmlns:ns1="urn:other" ref="ns1:thing" context="urn:other:schema" embedded="true" identifier="foreign"/>
        <element elementType="legacy" context="urn:dtd" identifier="declared"/>
        <element name="decimal">
          <type xmlns:ns1="http://www.w3.org/2001/XMLSchema" ref="ns1:decimal" embedded="true"/>
        </element>
        <element name="paragraph">
          <type elementType="p"/>
        </element>
      </sequence>
    </type>
  </namedType>

  <namedType name="Measure">
    <type>
      <sequence>
        <attribute name="unit" type="asnx:UTF8String"/>
        <simpleContent name="amount" type="ex:Amount"/>
      </sequence>
    </type>
  </namedType>

  <namedType name="Amount">
    <type>
      <union precedence="exact">
        <member name="rough" type="asnx:UTF8String"/>
        <member name="exact" type="asnx:INTEGER"/>
      </union>
    </type>
  </namedType>

  <namedType name="Days">
    <type>
      <list>
        <item name="day">
          <type>
            <enumerated>
              <enumeration name="Sat"/>
              <enumeration name="SUNDAY" identifier="sun"/>
            </enumerated>
          </type>
        </item>
      </list>
    </type>
  </namedType>

  <namedValue name="weekend" type="ex:Days" literalValue="Sat SUNDAY"/>

  <namedValue name="length" type="ex:Measure">
    <literalValue unit="m" xmlns:asnx="urn:ietf:params:xml:ns:asnx" asnx:member="rough">12</literalValue>
  </namedValue>

  <namedValue name="name" type="asnx:QName">
    <literalValue xmlns:ns1="urn:other">ns1:thing</literalValue>
  </namedValue>

  <element name="top" type="ex:Days"/>

  <attribute name="flag" type="asnx:BOOLEAN"/>

</asnx:module>
