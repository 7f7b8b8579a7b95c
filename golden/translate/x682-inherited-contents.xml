<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="M">

  <namedValue name="v" type="Outer">
    <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="value" literal="1">CONTAINING 5</asn1:notation></annotation>
    <value>
      <element name="items">
        <value>
          <element name="item">
            <value>
              <element name="a" literalValue=""/>
            </value>
          </element>
        </value>
      </element>
    </value>
  </namedValue>

  <namedType name="Outer">
    <type>
      <constrained>
        <type>
          <sequence>
            <element name="items">
              <type>
                <sequenceOf>
                  <element name="item" identifier="" type="Plain"/>
                </sequenceOf>
              </type>
            </element>
          </sequence>
        </type>
        <withComponents>
          <element name="items">
            <withComponent>
              <includes type="Filled"/>
            </withComponent>
          </element>
        </withComponents>
      </constrained>
    </type>
  </namedType>

  <namedType name="Filled">
    <type>
      <constrained type="Plain">
        <withComponents>
          <element name="a">
            <contents>
              <containing type="asnx:INTEGER"/>
            </contents>
          </element>
        </withComponents>
      </constrained>
    </type>
  </namedType>

  <namedType name="Plain">
    <type>
      <sequence>
        <element name="a" type="asnx:OCTET-STRING"/>
      </sequence>
    </type>
  </namedType>

</asnx:module>
