<?xml version="1.0" encoding="UTF-8"?>
<modules>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Books">

  <import name="SHELF"/>

  <namedType name="State">
    <type>
      <enumerated>
        <enumeration name="ready-2"/>
        <enumeration name="ready"/>
        <enumeration name="pAPER-JAM"/>
        <extension/>
      </enumerated>
    </type>
  </namedType>

  <namedType name="Jammed">
    <type>
      <constrained type="State">
        <literalValue>pAPER-JAM</literalValue>
      </constrained>
    </type>
  </namedType>

  <namedValue name="start" type="State" literalValue="ready-2"/>

  <namedType name="Offset">
    <type>
      <constrained type="asnx:INTEGER">
        <range>
          <minInclusive literalValue="-1"/>
          <maxInclusive literalValue="180"/>
        </range>
      </constrained>
    </type>
  </namedType>

  <namedValue name="root" type="asnx:OBJECT-IDENTIFIER" literalValue="1.3.6.1"/>

  <namedValue name="leaf" type="asnx:OBJECT-IDENTIFIER" literalValue="1.3.6.1.7"/>

  <namedType name="Piece">
    <type>
      <sequence>
        <element name="id">
          <type>
            <constrained>
              <type>
                <fromClass class="ROW" fieldName="id"/>
              </type>
              <table objectSet="Rows"/>
            </constrained>
          </type>
        </element>
        <element name="body">
          <type>
            <constrained>
              <type>
                <fromClass class="ROW" fieldName="Type"/>
              </type>
              <table objectSet="Rows">
                <restrictBy>id</restrictBy>
              </table>
            </constrained>
          </type>
        </element>
      </sequence>
    </type>
  </namedType>

  <namedType name="Pair">
    <type>
      <sequence>
        <element name="a" type="asnx:NULL"/>
      </sequence>
    </type>
  </namedType>

  <namedValue name="bare" type="Piece">
    <literalValue xmlns:asnx="urn:ietf:params:xml:ns:asnx">
      <id>1</id>
      <body asnx:literal="false">
        <openTypeValue type="asnx:OCTET-STRING" literalValue="FF"/>
      </body>
    </literalValue>
  </namedValue>

  <namedValue name="item" type="Piece">
    <literalValue xmlns:asnx="urn:ietf:params:xml:ns:asnx">
      <id>2</id>
      <body asnx:literal="false">
        <openTypeValue literalValue="on">
          <type>
            <enumerated>
              <enumeration name="on"/>
            </enumerated>
          </type>
        </openTypeValue>
      </body>
    </literalValue>
  </namedValue>

  <namedValue name="old" type="Piece">
    <literalValue xmlns:asnx="urn:ietf:params:xml:ns:asnx">
      <id>1</id>
      <body asnx:literal="false">
        <openTypeValue type="asnx:OCTET-STRING" literalValue="00"/>
      </body>
    </literalValue>
  </namedValue>

  <namedValue name="braced">
    <type>
      <fromClass class="asnx:TYPE-IDENTIFIER" fieldName="Type"/>
    </type>
    <value>
      <openTypeValue type="Pair">
        <literalValue>
          <a/>
        </literalValue>
      </openTypeValue>
    </value>
  </namedValue>

</asnx:module>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="SHELF">

  <namedClass name="ROW">
    <class>
      <valueField name="id" unique="true" type="asnx:INTEGER"/>
      <typeField name="Type"/>
    </class>
  </namedClass>

  <namedObjectSet name="Rows" class="ROW">
    <objectSet>
      <union>
        <object>
          <field name="id" literalValue="1"/>
          <field name="Type" type="asnx:OCTET-STRING"/>
        </object>
        <object>
          <field name="id" literalValue="2"/>
          <field name="Type">
            <type>
              <enumerated>
                <enumeration name="on"/>
              </enumerated>
            </type>
          </field>
        </object>
      </union>
    </objectSet>
  </namedObjectSet>

</asnx:module>
</modules>
