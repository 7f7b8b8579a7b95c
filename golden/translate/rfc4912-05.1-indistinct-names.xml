<?xml version="1.0" encoding="UTF-8"?>
<modules>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Atlas">

  <import name="North" identifier="2.999.51" schemaIdentity="urn:oid:2.999.51"/>
  <import name="South" schemaIdentity="urn:x-asn1-module:South"/>

  <namedType name="Spans">
    <type>
      <sequence>
        <optional>
          <element name="north">
            <type ref="Span" context="urn:oid:2.999.51"/>
          </element>
          <default>
            <value ref="origin" context="urn:oid:2.999.51"/>
          </default>
        </optional>
        <optional>
          <element name="south">
            <type ref="Span" context="urn:x-asn1-module:South"/>
          </element>
          <default>
            <value ref="origin" context="urn:x-asn1-module:South"/>
          </default>
        </optional>
        <element name="bearing" type="Bearing"/>
      </sequence>
    </type>
  </namedType>

  <namedValue name="spans" type="Spans">
    <literalValue xmlns:asnx="urn:ietf:params:xml:ns:asnx">
      <north asnx:literal="false" ref="origin" context="urn:x-asn1-module:South"/>
      <bearing>9</bearing>
    </literalValue>
  </namedValue>

  <namedObject name="grid">
    <class ref="GRID" context="urn:oid:2.999.51"/>
    <object ref="main" context="urn:oid:2.999.51"/>
  </namedObject>

  <namedObjectSet name="Sheets">
    <class ref="GRID" context="urn:x-asn1-module:South"/>
    <objectSet ref="Grids" context="urn:x-asn1-module:South"/>
  </namedObjectSet>

  <namedObjectSet name="Mixed">
    <class ref="GRID" context="urn:x-asn1-module:South"/>
    <objectSet>
      <union>
        <object ref="main" context="urn:x-asn1-module:South"/>
        <objectSet ref="Grids" context="urn:x-asn1-module:South"/>
      </union>
    </objectSet>
  </namedObjectSet>

  <namedType name="Marks">
    <type>
      <sequence>
        <element ref="pole" context="urn:oid:2.999.51"/>
        <attribute ref="datum" context="urn:x-asn1-module:South"/>
        <element ref="scale"/>
      </sequence>
    </type>
  </namedType>

</asnx:module>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="North"
             identifier="2.999.51"
             schemaIdentity="urn:oid:2.999.51">

  <namedType name="Span" type="asnx:INTEGER"/>

  <namedType name="Bearing" type="Span"/>

  <namedValue name="origin" type="asnx:INTEGER" literalValue="1"/>

  <namedClass name="GRID">
    <class>
      <valueField name="zone" type="asnx:INTEGER"/>
    </class>
  </namedClass>

  <namedObject name="main" class="GRID">
    <object>
      <field name="zone" literalValue="1"/>
    </object>
  </namedObject>

  <namedObjectSet name="Grids" class="GRID">
    <objectSet>
      <object ref="main"/>
    </objectSet>
  </namedObjectSet>

  <element name="pole" type="asnx:INTEGER"/>

  <attribute name="datum" type="asnx:INTEGER"/>

  <element name="scale" type="asnx:INTEGER"/>

</asnx:module>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="South"
             schemaIdentity="urn:x-asn1-module:South">

  <namedValueSet name="Span" type="asnx:INTEGER">
    <valueSet>
      <literalValue>2</literalValue>
    </valueSet>
  </namedValueSet>

  <namedValue name="origin" type="asnx:INTEGER" literalValue="2"/>

  <namedClass name="GRID">
    <class>
      <valueField name="zone" type="asnx:INTEGER"/>
    </class>
  </namedClass>

  <namedObject name="main" class="GRID">
    <object>
      <field name="zone" literalValue="2"/>
    </object>
  </namedObject>

  <namedObjectSet name="Grids" class="GRID">
    <objectSet>
      <object ref="main"/>
    </objectSet>
  </namedObjectSet>

  <element name="pole" type="asnx:INTEGER"/>

  <attribute name="datum" type="asnx:INTEGER"/>

  <attribute name="scale" type="asnx:INTEGER"/>

</asnx:module>
</modules>
