<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Post">

  <namedClass name="FORM">
    <class>
      <valueField name="id" unique="true" type="asnx:INTEGER"/>
      <typeField name="Body"/>
    </class>
  </namedClass>

  <namedObjectSet name="Forms" class="FORM">
    <objectSet>
      <union>
        <object>
          <field name="id" literalValue="1"/>
          <field name="Body">
            <type>
              <sequence>
                <element name="count" type="asnx:INTEGER"/>
              </sequence>
            </type>
          </field>
        </object>
        <object>
          <field name="id" literalValue="2"/>
          <field name="Body">
            <type>
              <enumerated>
                <enumeration name="near"/>
                <enumeration name="far"/>
              </enumerated>
            </type>
          </field>
        </object>
        <object>
          <field name="id" literalValue="3"/>
          <field name="Body">
            <type>
              <namedNumberList>
                <namedNumber name="none" number="0"/>
              </namedNumberList>
            </type>
          </field>
        </object>
        <object>
          <field name="id" literalValue="4"/>
          <field name="Body">
            <type>
              <setOf>
                <element name="item" identifier="" type="asnx:BOOLEAN"/>
              </setOf>
            </type>
          </field>
        </object>
      </union>
    </objectSet>
  </namedObjectSet>

  <namedType name="Card">
    <type>
      <sequence>
        <element name="id">
          <type>
            <constrained>
              <type>
                <fromClass class="FORM" fieldName="id"/>
              </type>
              <table objectSet="Forms"/>
            </constrained>
          </type>
        </element>
        <element name="body">
          <type>
            <constrained>
              <type>
                <fromClass class="FORM" fieldName="Body"/>
              </type>
              <table objectSet="Forms">
                <restrictBy>id</restrictBy>
              </table>
            </constrained>
          </type>
        </element>
      </sequence>
    </type>
  </namedType>

  <namedValue name="counted" type="Card">
    <literalValue xmlns:asnx="urn:ietf:params:xml:ns:asnx">
      <id>1</id>
      <body asnx:literal="false">
        <openTypeValue>
          <type>
            <sequence>
              <element name="count" type="asnx:INTEGER"/>
            </sequence>
          </type>
          <literalValue>
            <count>2</count>
          </literalValue>
        </openTypeValue>
      </body>
    </literalValue>
  </namedValue>

  <namedValue name="distant" type="Card">
    <literalValue xmlns:asnx="urn:ietf:params:xml:ns:asnx">
      <id>2</id>
      <body asnx:literal="false">
        <openTypeValue literalValue="far">
          <type>
            <enumerated>
              <enumeration name="near"/>
              <enumeration name="far"/>
            </enumerated>
          </type>
        </openTypeValue>
      </body>
    </literalValue>
  </namedValue>

  <namedValue name="nothing" type="Card">
    <literalValue xmlns:asnx="urn:ietf:params:xml:ns:asnx">
      <id>3</id>
      <body asnx:literal="false">
        <openTypeValue literalValue="0">
          <type>
            <namedNumberList>
              <namedNumber name="none" number="0"/>
            </namedNumberList>
          </type>
        </openTypeValue>
      </body>
    </literalValue>
  </namedValue>

  <namedValue name="flags" type="Card">
    <literalValue xmlns:asnx="urn:ietf:params:xml:ns:asnx">
      <id>4</id>
      <body asnx:literal="false">
        <openTypeValue>
          <type>
            <setOf>
              <element name="item" identifier="" type="asnx:BOOLEAN"/>
            </setOf>
          </type>
          <literalValue>
            <item>true</item>
          </literalValue>
        </openTypeValue>
      </body>
    </literalValue>
  </namedValue>

  <namedType name="XMLText" type="asnx:UTF8String"/>

  <namedValue name="escaped" type="XMLText" literalValue="a"/>

  <namedType name="Sealed">
    <type>
      <constrained type="asnx:OCTET-STRING">
        <contents>
          <containing type="asnx:INTEGER"/>
        </contents>
      </constrained>
    </type>
  </namedType>

  <namedValue name="sealed" type="Sealed" literalValue="">
    <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="value" literal="1">CONTAINING 8</asn1:notation></annotation>
  </namedValue>

  <namedType name="Mixed">
    <type>
      <sequenceOf>
        <element name="item" identifier="">
          <type>
            <fromClass class="FORM" fieldName="Body"/>
          </type>
        </element>
      </sequenceOf>
    </type>
  </namedType>

  <namedValue name="mixed" type="Mixed">
    <literalValue xmlns:asnx="urn:ietf:params:xml:ns:asnx">
      <item asnx:literal="false">
        <openTypeValue type="asnx:NULL" literalValue=""/>
      </item>
      <item asnx:literal="false">
        <openTypeValue type="asnx:REAL" literalValue="0"/>
      </item>
    </literalValue>
  </namedValue>

</asnx:module>
