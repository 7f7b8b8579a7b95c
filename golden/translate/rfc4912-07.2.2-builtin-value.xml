<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             xmlns:tns="urn:example:looms"
             name="Looms"
             targetNamespace="urn:example:looms">

  <namedValue name="four" type="asnx:INTEGER" literalValue="4"/>

  <namedValue name="word" type="asnx:UTF8String" literalValue="twill"/>

  <namedType name="Thread">
    <type>
      <sequence>
        <element name="ply" type="asnx:INTEGER"/>
      </sequence>
    </type>
  </namedType>

  <namedValue name="thread" type="tns:Thread">
    <literalValue>
      <ply>2</ply>
    </literalValue>
  </namedValue>

  <namedType name="Pick">
    <type>
      <choice>
        <attribute name="N" identifier="count" type="asnx:INTEGER"/>
        <group name="thread" type="tns:Thread"/>
      </choice>
    </type>
  </namedType>

  <namedType name="Cloth">
    <type>
      <set>
        <element name="warp" type="asnx:INTEGER"/>
        <attribute ref="tns:weft"/>
        <element name="edge" type="tns:Thread"/>
      </set>
    </type>
  </namedType>

  <namedValue name="attribute" type="tns:Pick">
    <value>
      <attribute name="N" value="tns:four"/>
    </value>
  </namedValue>

  <namedValue name="group" type="tns:Pick">
    <value>
      <group name="thread" value="tns:thread"/>
    </value>
  </namedValue>

  <namedValue name="member">
    <type>
      <union>
        <member name="count" type="asnx:INTEGER"/>
      </union>
    </type>
    <value>
      <member name="count" value="tns:four"/>
    </value>
  </namedValue>

  <namedValue name="reordered" type="tns:Cloth">
    <value>
      <element name="warp" literalValue="8"/>
      <attribute name="tns:weft" value="tns:four"/>
      <element name="edge">
        <literalValue>
          <ply>1</ply>
        </literalValue>
      </element>
    </value>
  </namedValue>

  <namedValue name="content">
    <type>
      <sequence>
        <simpleContent name="width" type="asnx:INTEGER"/>
      </sequence>
    </type>
    <value>
      <simpleContent name="width" value="tns:four"/>
    </value>
  </namedValue>

  <namedValue name="items">
    <type>
      <list>
        <item name="gap" type="asnx:INTEGER"/>
      </list>
    </type>
    <value>
      <item name="gap" literalValue="1"/>
      <item name="gap" value="tns:four"/>
    </value>
  </namedValue>

  <namedValue name="groups">
    <type>
      <setOf>
        <group name="thread" type="tns:Thread"/>
      </setOf>
    </type>
    <value>
      <group name="thread" value="tns:thread"/>
      <group name="thread">
        <literalValue>
          <ply>3</ply>
        </literalValue>
      </group>
    </value>
  </namedValue>

  <namedValue name="name" type="asnx:QName">
    <value>
      <element name="local-name" value="tns:word"/>
    </value>
  </namedValue>

  <namedValue name="markup" type="asnx:Markup">
    <value>
      <element name="text">
        <literalValue xmlns:asnx="urn:ietf:params:xml:ns:asnx" xmlns:tns="urn:example:looms">
          <content asnx:literal="false" ref="tns:word"/>
        </literalValue>
      </element>
    </value>
  </namedValue>

  <attribute name="weft" type="asnx:INTEGER"/>

</asnx:module>
