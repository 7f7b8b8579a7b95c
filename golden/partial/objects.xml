<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Objects">

  <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="fault" part="assignment" reason="two is neither defined nor imported">stop STEP ::= { &amp;id two }</asn1:notation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="fault" part="assignment" reason="this needs stop, which has an error">Only STEP ::= { stop }</asn1:notation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="fault" part="assignment" reason="this needs a member, and all of them have errors">Both STEP ::= { stop | Only }</asn1:notation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="fault" part="assignment" reason="nowhere is neither defined nor imported">root OBJECT IDENTIFIER ::= { nowhere 1 }</asn1:notation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="fault" part="assignment" reason="this needs root, which has an error">leaf OBJECT IDENTIFIER ::= { root 2 }</asn1:notation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="fault" part="assignment" reason="this needs leaf, which has an error">same OBJECT IDENTIFIER ::= leaf</asn1:notation></annotation>

  <namedClass name="STEP">
    <class>
      <valueField name="id" unique="true" type="asnx:INTEGER"/>
      <optional>
        <typeField name="Body"/>
      </optional>
      <optional>
        <valueField name="note">
          <type>
            <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="fault" part="type" reason="Lost is neither defined nor imported">Lost</asn1:notation></annotation>
            <fromClass class="asnx:TYPE-IDENTIFIER" fieldName="Type"/>
          </type>
        </valueField>
      </optional>
      <optional>
        <valueField name="cost" type="asnx:INTEGER">
          <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="fault" part="default" reason="free is neither defined nor imported">free</asn1:notation></annotation>
        </valueField>
      </optional>
    </class>
  </namedClass>

  <namedObject name="start" class="STEP">
    <object>
      <field name="id" literalValue="1"/>
      <field name="Body">
        <type>
          <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="fault" part="type" reason="Lost is neither defined nor imported">Lost</asn1:notation></annotation>
          <fromClass class="asnx:TYPE-IDENTIFIER" fieldName="Type"/>
        </type>
      </field>
    </object>
  </namedObject>

  <namedObjectSet name="Steps" class="STEP">
    <objectSet>
      <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="fault" part="member" reason="this needs stop, which has an error" position="2">stop</asn1:notation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="fault" part="member" reason="four is neither defined nor imported" position="4">{ &amp;id four }</asn1:notation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="fault" part="member" reason="this needs stop, which has an error" position="1" addition="true">stop</asn1:notation></annotation>
      <union>
        <object ref="start"/>
        <object>
          <field name="id" literalValue="3"/>
        </object>
      </union>
      <extension/>
    </objectSet>
  </namedObjectSet>

  <namedObjectSet name="Open" class="STEP">
    <objectSet>
      <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="fault" part="member" reason="this needs stop, which has an error" position="1">stop</asn1:notation></annotation>
      <extension/>
    </objectSet>
  </namedObjectSet>

  <namedType name="Call">
    <type>
      <sequence>
        <element name="id">
          <type>
            <constrained>
              <type>
                <fromClass class="STEP" fieldName="id"/>
              </type>
              <table objectSet="Steps"/>
            </constrained>
          </type>
        </element>
        <element name="body">
          <type>
            <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="fault" part="constraint" reason="this needs Only, which has an error">({Only}{@id})</asn1:notation></annotation>
            <fromClass class="STEP" fieldName="Body"/>
          </type>
        </element>
      </sequence>
    </type>
  </namedType>

  <namedType name="Boxed">
    <type>
      <sequence>
        <element name="sound">
          <type>
            <sequence>
              <element name="item">
                <type ref="asnx:NULL" explicit="true"/>
              </element>
              <element name="size">
                <type ref="asnx:INTEGER">
                  <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="fault" part="constraint" reason="most is neither defined nor imported">(0..most)</asn1:notation></annotation>
                </type>
              </element>
            </sequence>
          </type>
        </element>
        <element name="bare">
          <type>
            <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="fault" part="type" reason="Box needs 1 actual parameter in braces">Box</asn1:notation></annotation>
            <fromClass class="asnx:TYPE-IDENTIFIER" fieldName="Type"/>
          </type>
        </element>
        <element name="wrong">
          <type>
            <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="fault" part="type" reason="Lost is neither defined nor imported">Box { Lost }</asn1:notation></annotation>
            <fromClass class="asnx:TYPE-IDENTIFIER" fieldName="Type"/>
          </type>
        </element>
      </sequence>
    </type>
  </namedType>

</asnx:module>
