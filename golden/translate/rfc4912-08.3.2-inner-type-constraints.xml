<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             xmlns:tns="urn:example:tents"
             name="Tents"
             targetNamespace="urn:example:tents">

  <namedType name="Poles">
    <type>
      <sequenceOf>
        <element name="item" identifier="" type="asnx:INTEGER"/>
      </sequenceOf>
    </type>
  </namedType>

  <namedType name="Tent">
    <type>
      <sequence>
        <optional>
          <element name="Frame" identifier="poles" type="tns:Poles"/>
        </optional>
        <optional>
          <attribute name="berths" type="asnx:INTEGER"/>
        </optional>
        <optional>
          <group name="porch">
            <type>
              <sequence>
                <element name="door" type="asnx:BOOLEAN"/>
              </sequence>
            </type>
          </group>
        </optional>
        <optional>
          <element ref="tns:maker"/>
        </optional>
      </sequence>
    </type>
  </namedType>

  <namedType name="Size">
    <type>
      <union>
        <member name="count" type="asnx:INTEGER"/>
        <member name="word" type="asnx:UTF8String"/>
      </union>
    </type>
  </namedType>

  <namedType name="Weight">
    <type>
      <sequence>
        <simpleContent name="grams" type="asnx:INTEGER"/>
      </sequence>
    </type>
  </namedType>

  <namedType name="Each">
    <type>
      <constrained type="tns:Poles">
        <withComponent>
          <literalValue>3</literalValue>
          <exception type="asnx:INTEGER" literalValue="1"/>
        </withComponent>
      </constrained>
    </type>
  </namedType>

  <namedType name="Open">
    <type>
      <fromClass class="asnx:TYPE-IDENTIFIER" fieldName="Type"/>
    </type>
  </namedType>

  <namedType name="EachOpen">
    <type>
      <constrained>
        <type>
          <setOf>
            <element name="item" identifier="" type="tns:Open"/>
          </setOf>
        </type>
        <withComponent>
          <union>
            <includes type="tns:Open"/>
            <typeConstraint type="tns:Poles"/>
          </union>
        </withComponent>
      </constrained>
    </type>
  </namedType>

  <namedType name="Full">
    <type>
      <constrained type="tns:Tent">
        <withComponents>
          <element name="Frame" use="present">
            <size>
              <literalValue>2</literalValue>
            </size>
          </element>
          <attribute name="berths" use="optional"/>
          <group name="porch" use="absent"/>
          <element name="tns:maker"/>
        </withComponents>
      </constrained>
    </type>
  </namedType>

  <namedType name="Partial">
    <type>
      <constrained type="tns:Tent">
        <withComponents partial="true">
          <group name="porch">
            <withComponents>
              <element name="door">
                <literalValue>true</literalValue>
              </element>
            </withComponents>
          </group>
        </withComponents>
      </constrained>
    </type>
  </namedType>

  <namedType name="Member">
    <type>
      <constrained type="tns:Size">
        <withComponents partial="true">
          <member name="word" use="absent"/>
        </withComponents>
      </constrained>
    </type>
  </namedType>

  <namedType name="Content">
    <type>
      <constrained type="tns:Weight">
        <withComponents>
          <simpleContent name="grams">
            <literalValue>900</literalValue>
          </simpleContent>
        </withComponents>
      </constrained>
    </type>
  </namedType>

  <namedType name="Associated">
    <type>
      <constrained type="asnx:REAL">
        <withComponents partial="true">
          <element name="base">
            <literalValue>10</literalValue>
          </element>
        </withComponents>
      </constrained>
    </type>
  </namedType>

  <element name="maker" type="asnx:UTF8String"/>

</asnx:module>
