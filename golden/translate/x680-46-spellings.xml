<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Clocks">

  <namedType name="Hourly">
    <type>
      <constrained type="asnx:GeneralizedTime">
        <size>
          <literalValue>11</literalValue>
        </size>
      </constrained>
    </type>
  </namedType>

  <namedType name="Log">
    <type>
      <constrained>
        <type>
          <sequence>
            <element name="at" type="asnx:UTCTime"/>
          </sequence>
        </type>
        <withComponents>
          <element name="at">
            <size>
              <literalValue>11</literalValue>
            </size>
          </element>
        </withComponents>
      </constrained>
    </type>
  </namedType>

  <namedType name="Times">
    <type>
      <constrained>
        <type>
          <sequenceOf>
            <element name="item" identifier="" type="asnx:GeneralizedTime"/>
          </sequenceOf>
        </type>
        <size>
          <literalValue>1</literalValue>
        </size>
      </constrained>
    </type>
  </namedType>

  <namedValue name="five" type="Hourly" literalValue="2030-01-02T05:00:00Z">
    <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="value" literal="1">"2030010205Z"</asn1:notation></annotation>
  </namedValue>

  <namedValue name="log" type="Log">
    <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="value" literal="1">{ at "3001020500Z" }</asn1:notation></annotation>
    <literalValue>
      <at>30-01-02T05:00:00Z</at>
    </literalValue>
  </namedValue>

  <namedValue name="free" type="asnx:GeneralizedTime" literalValue="2030-01-02T05:00:00Z"/>

  <namedValue name="times" type="Times">
    <literalValue>
      <item>2030-01-02T05:00:00Z</item>
    </literalValue>
  </namedValue>

</asnx:module>
